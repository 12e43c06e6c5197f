package org.herring.tests;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.herring.testing.Samples;

/** The result file's JSON Schema. */
final class ResultSchema {
    private ResultSchema() {}

    /** The published schema allows fields that later versions add. Here one that it does not describe is a fault. */
    static List<String> faults(String resultFile) throws IOException {
        String strict = Files.readString(Samples.ROOT.resolve("docs/result.schema.json"))
                .replace("\"properties\":", "\"additionalProperties\": false, \"properties\":");
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(strict)
                .validate(resultFile, InputFormat.JSON)
                .stream()
                .map(Object::toString)
                .toList();
    }
}
