package org.groundwork.workflow.signoff;

import java.util.List;
import java.util.Optional;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.contracts.identity.Person;
import org.groundwork.contracts.stage.Signature;
import org.groundwork.geotech.text.Text;
import org.springframework.http.HttpStatus;

/** Nobody signs twice on one revision, whatever roles they hold. */
final class FourEyesRule {
    private FourEyesRule() {}

    static Optional<Refusal> refuse(Person person, List<Signature> onRevision) {
        return onRevision.stream()
                .filter(signature -> signature.by().id().equals(person.id()))
                .findFirst()
                .map(signature -> new Refusal(
                        HttpStatus.FORBIDDEN,
                        "four-eyes",
                        new Text("您已作为%s签署第 %s 版，同一版本不能再签", "you have signed as %s, and nobody signs revision %s twice")
                                .with(signature.role().label(), signature.revision())));
    }
}
