#Requires -Version 7
<#
.SYNOPSIS
Builds, tests and reproduces the paper, and stops at the first failure.
.EXAMPLE
dotnet tool restore; dotnet pwsh ./run-all.ps1
#>
$ErrorActionPreference = 'Stop'

function Invoke-Dotnet {
    dotnet @args
    if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
}

Push-Location -LiteralPath $PSScriptRoot
try {
    Invoke-Dotnet build Experiments.sln -c Release
    Invoke-Dotnet test Experiments.sln -c Release --no-build
    Invoke-Dotnet run --project harness -c Release --no-build '--' run experiments/paper.yaml --check
}
finally {
    Pop-Location
}
