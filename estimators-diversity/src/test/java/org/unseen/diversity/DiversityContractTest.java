package org.unseen.diversity;

import java.util.List;
import org.unseen.testkit.EstimatorContract;

class DiversityContractTest extends EstimatorContract {
    @Override
    protected List<String> specs(String name) {
        List<String> options = switch (name) {
            case "hill", "completeness" -> List.of("", ":q=0", ":q=0.3", ":q=2", ":q=2.5", ":q=100");
            case "evenness" ->
                List.of("", ":q=2:class=1", ":q=100:class=2", ":q=0.5:class=4:coverage=0.3", ":class=5:coverage=1");
            default -> List.of("");
        };
        return options.stream().map(option -> name + option).toList();
    }
}
