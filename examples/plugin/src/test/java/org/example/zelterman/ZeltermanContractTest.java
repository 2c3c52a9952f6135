package org.example.zelterman;

import org.unseen.testkit.EstimatorContract;

/** Runs Unseen's contract on every estimator that this module's class path holds. */
class ZeltermanContractTest extends EstimatorContract {}
