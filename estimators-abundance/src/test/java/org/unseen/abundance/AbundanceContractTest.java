package org.unseen.abundance;

import java.util.List;
import org.unseen.testkit.EstimatorContract;

class AbundanceContractTest extends EstimatorContract {
    @Override
    protected List<String> specs(String name) {
        return switch (name) {
            case "chao1", "chao1-bc", "ichao1" -> List.of(name, name + ":small-sample=true");
            case "ace", "ace1", "homogeneous", "chao-bunge" -> List.of(name, name + ":cutoff=1", name + ":cutoff=3");
            case "jackknife" -> List.of(name, "jackknife:order=5", "jackknife:interpolate=true");
            case "mao-lindsay" ->
                List.of(name, name + ":min-count=1", name + ":order=4", name + ":order=3:monotone=false");
            case "rational" -> List.of(name, name + ":times=2");
            case "profile", "penalised-npmle" -> List.of(name, name + ":cutoff=2");
            case "npmle", "mixture" -> List.of(name, name + ":cutoff=2", name + ":cutoff=3");
            default -> List.of(name);
        };
    }
}
