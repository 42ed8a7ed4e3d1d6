# Mutation tests of the logic that decides a number, against its direct tests. See docs/development.md.
stryker-config:
  mutate:
    - Statistics/**/*.cs
    - Experiments/**/*.cs
    - Running/Store/*.cs
    - Files/Generated*.cs
    - Files/FileInTheWay.cs
    - Files/StudyInputs.cs
    - Reporting/ReceivedTables.cs
    - Reporting/Tables/PValueColumns.cs
    - Reporting/Figures/Boxplots/BoxplotContent.cs
    - Reporting/Findings/Answer.cs
    - Reporting/Findings/ClaimEvidence.cs
    - Reporting/Findings/HeuristicFindings.cs
  test-case-filter: >-
    (Tests.Statistics. | Tests.Experiment. | Tests.Running.Store. | .WorstServedTests | .The_catalogue_uses
    | .OwnFileTests | .SchemaTests.The_shipped | .BoxplotTests | .CustomFigureTests | .FindingsTests
    | .ClaimEvidenceTests | .FileInTheWayTests | .ReceivedFolderTests | .PValueColumnTests)
    & FullyQualifiedName!~.ClaimTests & FullyQualifiedName!~.FitTests
  # In milliseconds. A time-out counts as a kill, so a busy machine must not cause one.
  additional-timeout: 15000
