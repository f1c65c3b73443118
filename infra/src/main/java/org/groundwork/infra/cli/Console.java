package org.groundwork.infra.cli;

import java.io.PrintWriter;
import org.groundwork.geotech.text.Language;
import org.groundwork.geotech.text.Text;
import tools.jackson.databind.json.JsonMapper;

/** Where a command speaks, in the user's language: results on standard output, all else on standard error. */
record Console(Language language, PrintWriter out, PrintWriter err) {

    /** A line of the result. */
    void print(Text line) {
        out.println(line.in(language));
    }

    /** The result as one JSON value. A command that calls this prints nothing else. */
    void json(Object value) {
        out.println(JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(value));
    }

    /** Progress or a warning. */
    void progress(Text line) {
        err.println(line.in(language));
    }

    void error(Text reason) {
        progress(new Text("错误：%s", "Error: %s").with(reason));
    }
}
