package org.groundwork.workflow.engine;

import org.groundwork.geotech.basis.DesignStage;

/** One stage of one project; as text, the business key of its processes. */
public record StageKey(String project, DesignStage stage) {
    static StageKey parse(String businessKey) {
        int slash = businessKey.lastIndexOf('/');
        return new StageKey(businessKey.substring(0, slash), DesignStage.valueOf(businessKey.substring(slash + 1)));
    }

    String businessKey() {
        return project + "/" + stage.name();
    }
}
