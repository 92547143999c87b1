using System.Reflection;
using Xunit.v3;

[assembly: Footlight.Web.Tests.Slow]

namespace Footlight.Web.Tests;

/// <summary>Nearly every test here builds a site or starts a browser.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class SlowAttribute : BeforeAfterTestAttribute
{
    public override void Before(MethodInfo methodUnderTest, IXunitTest test) => Needs.Time();
}
