const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

exports.activate = (context) => {
  const server = { command: workspace.getConfiguration("herring").get("command"), args: ["lsp"] };
  const client = new LanguageClient("herring", "Herring", server, {
    documentSelector: [{ language: "xtal" }],
  });
  context.subscriptions.push(client);
  return client.start();
};
