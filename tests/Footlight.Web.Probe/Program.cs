using Footlight.Web;
using Footlight.Web.Probe;

[assembly: System.Runtime.Versioning.SupportedOSPlatform("browser")]

var host = new WebHost();
host.Run(new ProbeApp(host, host.Audio, host.Storage, Console.WriteLine));
