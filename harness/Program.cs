using System.Text;
using GridMaint.Commands;
using GridMaint.Experiments.Solvers;

// Windows consoles start in a legacy code page, which would garble accents.
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var terminal = Terminal.OfThisProcess();
using var interruption = new Interruption(terminal);
return Cli.Run(args, new Host(terminal, SolverCatalog.All, interruption.Token));
