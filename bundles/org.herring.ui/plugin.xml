<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.herring.ui.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Herring" application="org.herring.ui.application">
      <property name="appName" value="Herring"/>
      <property name="windowImages" value="icons/herring.svg,icons/herring-large.svg"/>
      <property name="aboutImage" value="icons/herring-large.svg"/>
      <property name="aboutText" value="Herring {0}&#10;&#10;The electronic bands of crystals, by orthogonalised plane waves.&#10;&#10;Named after Conyers Herring, who proposed that method in 1940."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.herring.ui.perspective" name="Herring" class="org.herring.ui.app.Perspective" icon="icons/herring.svg"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.herring.ui.perspective">
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoNextEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoLastEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleShowSelectedElementOnly"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleShowWhitespaceCharacters"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleBlockSelectionMode"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleWordWrap"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.herring.ui.welcome" name="Welcome" class="org.herring.ui.app.WelcomeView" icon="icons/herring.svg"/>
    <view id="org.herring.ui.files" name="Files" class="org.herring.ui.files.FilesView" icon="icons/folder.svg"/>
    <view id="org.herring.ui.problems" name="Problems" class="org.herring.ui.editor.ProblemsView"
        icon="icons/problems.svg"/>
    <view id="org.herring.ui.results" name="Results" class="org.herring.ui.results.ResultsView" icon="icons/results.svg"/>
    <view id="org.herring.ui.progress" name="Progress" class="org.herring.ui.launch.ProgressView" icon="icons/run.svg"/>
    <view id="org.herring.ui.chart" name="Chart" class="org.herring.ui.results.ChartView" icon="icons/chart.svg"/>
    <view id="org.herring.ui.convergence" name="Convergence" class="org.herring.ui.results.ConvergenceView" icon="icons/convergence.svg"/>
    <view id="org.herring.ui.tables" name="Tables" class="org.herring.ui.results.TableView" icon="icons/table.svg"/>
    <view id="org.herring.ui.crystal" name="Crystal" class="org.herring.ui.structure.CrystalView" icon="icons/crystal.svg"/>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.herring.ui.xtal" name="Herring input" file-extensions="xtal" base-type="org.eclipse.core.runtime.text"
        default-charset="UTF-8" describer="org.herring.ui.files.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.herring.ui.xtal" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.herring.ui.xtal" icon="icons/crystal.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.herring.ui.xtal" class="org.herring.ui.editor.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.herring.ui.xtal" class="org.herring.ui.editor.Validation"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.herring.ui.xtal" class="org.herring.ui.editor.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.herring.ui.xtal" class="org.herring.ui.editor.Completions"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.herring.ui.xtal" class="org.herring.ui.editor.Hovers"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.herring.ui.xtal" class="org.herring.ui.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.herring.ui.xtal" class="org.herring.ui.editor.Indentation"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.herring.ui.definitions" name="Declarations" class="org.herring.ui.editor.Definitions"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" activate="true"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.herring.ui.editor.Outline">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension id="problem" name="Input" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.herring.ui.problem" class="org.herring.ui.editor.QuickFixes"/>
  </extension>

  <!-- Launching -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.herring.ui.launch" name="Herring Calculation" modes="run"
        delegate="org.herring.ui.launch.LaunchDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.herring.ui.launchImage" configTypeID="org.herring.ui.launch" icon="icons/herring.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.herring.ui.launchTabs" type="org.herring.ui.launch" class="org.herring.ui.launch.LaunchTabs"
        description="Runs the calculations of an input file."/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.herring.ui.shortcut" label="Herring Calculation" modes="run" icon="icons/herring.svg"
        class="org.herring.ui.launch.LaunchShortcut">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.extension" value="xtal"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
      <configurationType id="org.herring.ui.launch"/>
    </shortcut>
  </extension>
  <extension point="org.eclipse.ui.console.consolePageParticipants">
    <consolePageParticipant id="org.herring.ui.consoleEnd" class="org.herring.ui.launch.ConsoleEnd">
      <enablement><instanceof value="org.eclipse.ui.console.MessageConsole"/></enablement>
    </consolePageParticipant>
  </extension>

  <!-- Commands. The keys are in a scheme of their own, so that they win over Eclipse's. -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.herring.ui.newCrystal" name="New Crystal..." defaultHandler="org.herring.ui.app.Commands"/>
    <command id="org.herring.ui.open" name="Open..." defaultHandler="org.herring.ui.app.Commands"/>
    <command id="org.herring.ui.preferences" name="Preferences..." defaultHandler="org.herring.ui.app.Commands"/>
    <command id="org.herring.ui.run" name="Run" defaultHandler="org.herring.ui.app.Commands"/>
    <command id="org.herring.ui.runWith" name="Run Configurations..." defaultHandler="org.herring.ui.app.Commands"/>
    <command id="org.herring.ui.stop" name="Stop" defaultHandler="org.herring.ui.app.Commands"/>
    <command id="org.herring.ui.format" name="Format" defaultHandler="org.herring.ui.app.Commands"/>
    <command id="org.herring.ui.toggleComment" name="Toggle Comment" defaultHandler="org.herring.ui.app.Commands"/>
    <command id="org.herring.ui.rename" name="Rename" defaultHandler="org.herring.ui.app.Commands"/>
    <command id="org.herring.ui.newPlugin" name="New Plug-in..." defaultHandler="org.herring.ui.app.Commands"/>
    <command id="org.herring.ui.plugins" name="Installed Plug-ins..." defaultHandler="org.herring.ui.app.Commands"/>
    <command id="org.herring.ui.bench" name="Test a Functional..." defaultHandler="org.herring.ui.app.Commands"/>
    <command id="org.herring.ui.runOnSave" name="Run on Save" defaultHandler="org.herring.ui.app.Commands">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:false"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.herring.ui.keys" name="Herring" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key schemeId="org.herring.ui.keys" sequence="M1+N" commandId="org.herring.ui.newCrystal"/>
    <key schemeId="org.herring.ui.keys" sequence="M1+O" commandId="org.herring.ui.open"/>
    <key schemeId="org.herring.ui.keys" sequence="M1+R" commandId="org.herring.ui.run"/>
    <key schemeId="org.herring.ui.keys" sequence="M1+M2+R" commandId="org.herring.ui.runWith"/>
    <key schemeId="org.herring.ui.keys" sequence="M1+F2" commandId="org.herring.ui.stop"/>
    <key schemeId="org.herring.ui.keys" sequence="M1+M2+F" commandId="org.herring.ui.format" contextId="org.eclipse.ui.textEditorScope"/>
    <key schemeId="org.herring.ui.keys" sequence="M1+/" commandId="org.herring.ui.toggleComment" contextId="org.eclipse.ui.textEditorScope"/>
    <key schemeId="org.herring.ui.keys" sequence="F2" commandId="org.herring.ui.rename" contextId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.herring.ui.fileMenu" label="File" mnemonic="F">
        <command commandId="org.herring.ui.newCrystal"/>
        <command commandId="org.herring.ui.open"/>
        <separator name="group1" visible="true"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As..."/>
        <command commandId="org.eclipse.ui.file.close"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.herring.ui.preferences"/>
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
      <menu id="org.herring.ui.editMenu" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="group3" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut"/>
        <command commandId="org.eclipse.ui.edit.copy"/>
        <command commandId="org.eclipse.ui.edit.paste"/>
        <command commandId="org.eclipse.ui.edit.findReplace" label="Find and Replace..."/>
        <separator name="group4" visible="true"/>
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete"/>
        <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix"/>
        <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Declaration"/>
        <command commandId="org.herring.ui.rename"/>
        <command commandId="org.herring.ui.toggleComment"/>
        <command commandId="org.herring.ui.format"/>
      </menu>
      <menu id="org.herring.ui.runMenu" label="Run" mnemonic="R">
        <command commandId="org.herring.ui.run" icon="icons/run.svg"/>
        <command commandId="org.herring.ui.stop" icon="icons/stop.svg"/>
        <command commandId="org.herring.ui.runOnSave" style="toggle"/>
        <separator name="group5" visible="true"/>
        <command commandId="org.herring.ui.runWith"/>
      </menu>
      <menu id="org.herring.ui.pluginMenu" label="Plug-ins" mnemonic="P">
        <command commandId="org.herring.ui.newPlugin"/>
        <command commandId="org.herring.ui.plugins"/>
        <command commandId="org.herring.ui.bench"/>
      </menu>
      <menu id="org.herring.ui.viewMenu" label="View" mnemonic="V">
        <command commandId="org.eclipse.ui.views.showView" label="Files">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.herring.ui.files"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Results">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.herring.ui.results"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Progress">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.herring.ui.progress"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Chart">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.herring.ui.chart"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Convergence">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.herring.ui.convergence"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Tables">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.herring.ui.tables"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Crystal">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.herring.ui.crystal"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Outline">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.herring.ui.problems"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Console">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.console.ConsoleView"/>
        </command>
        <separator name="group6" visible="true"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset the Layout..."/>
      </menu>
      <menu id="org.herring.ui.helpMenu" label="Help" mnemonic="H">
        <command commandId="org.eclipse.ui.views.showView" label="Welcome and Examples">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.herring.ui.welcome"/>
        </command>
        <command commandId="org.eclipse.ui.help.aboutAction" label="About Herring"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.herring.ui.toolbar">
        <command commandId="org.herring.ui.newCrystal" icon="icons/crystal.svg"/>
        <command commandId="org.herring.ui.open" icon="icons/folder.svg"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <separator name="group7" visible="true"/>
        <command commandId="org.herring.ui.run" icon="icons/run.svg" mode="FORCE_TEXT"/>
        <command commandId="org.herring.ui.stop" icon="icons/stop.svg" mode="FORCE_TEXT"/>
        <command commandId="org.herring.ui.runOnSave" icon="icons/run-on-save.svg" style="toggle" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.herring.ui.editorMenu?after=edit">
      <command commandId="org.eclipse.ui.edit.cut"/>
      <command commandId="org.eclipse.ui.edit.copy"/>
      <command commandId="org.eclipse.ui.edit.paste"/>
      <separator name="group8" visible="true"/>
      <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix"/>
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Declaration"/>
      <command commandId="org.herring.ui.rename"/>
      <command commandId="org.herring.ui.toggleComment"/>
      <command commandId="org.herring.ui.format"/>
    </menuContribution>
  </extension>

  <!-- What these patterns match belongs to an activity that is never on, and so is hidden. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.herring.ui.unused" name="Unused parts of Eclipse"/>
    <activityPatternBinding activityId="org.herring.ui.unused"
        pattern="org\.eclipse\.compare/.*"/>
    <activityPatternBinding activityId="org.herring.ui.unused"
        pattern="org\.eclipse\.ui\.(ide|editors)/.*[aA]ctionSet.*"/>
    <activityPatternBinding activityId="org.herring.ui.unused"
        pattern="org\.eclipse\.debug\.ui/.*([aA]ctionSet|DebugPerspective|contextualLaunch\.(debug|profile)).*"/>
    <activityPatternBinding activityId="org.herring.ui.unused"
        pattern="org\.eclipse\.ui\.genericeditor/.*(findReferences|togglehighlight)"/>
    <activityPatternBinding activityId="org.herring.ui.unused"
        pattern="org\.eclipse\.debug\.core/.*Group.*"/>
  </extension>
</plugin>
