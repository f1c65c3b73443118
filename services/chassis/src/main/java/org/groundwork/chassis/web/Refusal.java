package org.groundwork.chassis.web;

import java.util.List;
import org.groundwork.contracts.error.ApiProblem;
import org.groundwork.contracts.error.FileProblem;
import org.groundwork.geotech.text.Text;
import org.springframework.http.HttpStatus;

/** A request that is not carried out, with the reason for its user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;
    private final String code;
    private final transient Text reason;
    private final transient List<FileProblem> problems;

    private Refusal(HttpStatus status, String code, Text reason, List<FileProblem> problems) {
        super(reason.en());
        this.status = status;
        this.code = code;
        this.reason = reason;
        this.problems = problems;
    }

    public Refusal(HttpStatus status, String code, Text reason) {
        this(status, code, reason, List.of());
    }

    /** Says no more, so that a project that is hidden looks like one that does not exist. */
    public static Refusal notFound() {
        return new Refusal(
                HttpStatus.NOT_FOUND,
                "not-found",
                new Text("未找到，或您不是该项目的成员", "not found, or you are not a member of the project"));
    }

    public static Refusal forbidden(Text reason) {
        return new Refusal(HttpStatus.FORBIDDEN, "forbidden", reason);
    }

    public static Refusal conflict(Text reason) {
        return new Refusal(HttpStatus.CONFLICT, "conflict", reason);
    }

    public static Refusal invalid(Text reason) {
        return new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, "invalid", reason);
    }

    public static Refusal ofFiles(List<FileProblem> problems) {
        return new Refusal(
                HttpStatus.UNPROCESSABLE_CONTENT,
                "files-refused",
                new Text("文件有误，本次上传的文件均未保存", "the files have errors; none of this upload was kept"),
                problems);
    }

    public String code() {
        return code;
    }

    public Text reason() {
        return reason;
    }

    ApiProblem toProblem(String instance) {
        return new ApiProblem(
                "urn:groundwork:problem:" + code,
                status.getReasonPhrase(),
                status.value(),
                reason.en(),
                instance,
                code,
                reason,
                problems);
    }
}
