package org.groundwork.survey.project;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.intake.ProjectSettings;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class RequiredTest {
    private static final ProjectSettings SETTINGS = new ProjectSettings(
            "名",
            "院",
            DesignStage.PRELIMINARY,
            DesignBasis.of(RoadClass.EXPRESSWAY),
            List.of(),
            List.of(new ProjectSettings.HoleEntry("ZK1", null, null, null, 1.0)));

    @Test
    void namesAValueThatIsLeftOut() {
        assertThatThrownBy(() -> Required.check(edited("\"EXPRESSWAY\""))).hasMessage("$.basis.roadClass is required");
        assertThatThrownBy(() -> Required.check(edited("\"ZK1\""))).hasMessage("$.holes[0].id is required");
    }

    @Test
    void acceptsNullWhereItIsAllowed() {
        assertThatCode(() -> Required.check(SETTINGS)).doesNotThrowAnyException();
    }

    private static ProjectSettings edited(String nulled) {
        return JsonMapper.shared()
                .readValue(
                        JsonMapper.shared().writeValueAsString(SETTINGS).replace(nulled, "null"),
                        ProjectSettings.class);
    }
}
