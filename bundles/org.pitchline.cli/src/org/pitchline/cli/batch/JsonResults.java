package org.pitchline.cli.batch;

import java.io.IOException;
import java.io.Writer;
import org.pitchline.batch.results.JsonObjectWriter;
import org.pitchline.batch.results.ResultJson;
import org.pitchline.batch.run.BatchRow;
import org.pitchline.calc.findings.RuleIds;

/** Results as a JSON array, a row a line: indented, a long batch would be twice the size. */
final class JsonResults implements ResultWriter {
    private final Writer out;
    private final JsonObjectWriter array;

    JsonResults(Writer out) throws IOException {
        this.out = out;
        array = JsonObjectWriter.on(out);
        array.json().beginArray();
    }

    @Override
    public Entry prepare(BatchRow row) {
        String line = JsonObjectWriter.line(json -> {
            json.put("name", row.name());
            json.put("row", row.number());
            if (row instanceof BatchRow.Sized sized) {
                ResultJson.write(json, sized.sized().result());
            } else if (row instanceof BatchRow.Refused refused) {
                ResultJson.writeUnusable(json, RuleIds.INPUT, refused.message());
            }
        });
        return () -> array.json().jsonValue(line);
    }

    @Override
    public void close() throws IOException {
        array.json().endArray();
        out.append(System.lineSeparator()).flush();
    }
}
