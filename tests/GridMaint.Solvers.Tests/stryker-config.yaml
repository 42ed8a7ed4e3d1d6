# Mutation tests of the model and the plain solvers. See docs/development.md.
stryker-config:
  project: GridMaint.Solvers.csproj
  mutate:
    - Model/*.cs
    - Agh/Plain*.cs
    - Agh/CheapestFecRepair.cs
    - Agh/RandomRepair.cs
    - Agh/Population.cs
    - Bps/Plain*.cs
    - Bps/Annealing*.cs
    - Bps/BpsSkeleton.cs
    - Bps/ConstructiveHeuristic.cs
    - Bps/DepthFirstSearch.cs
    - Search/CostBenefitOrder.cs
    - Search/CellChange.cs
    - Search/CellPair.cs
    - Search/Neighbourhood.cs
  test-case-filter: >-
    (.ModelTests | Tests.Plain | .AnnealingTests | .DepthFirstSearchTests | .RepairTests | .GeneticOperatorTests
    | .CostBenefitTests | .PairScanTests) & FullyQualifiedName!~Across_many_vectors
  # In milliseconds. A time-out counts as a kill, so a busy machine must not cause one.
  additional-timeout: 15000
