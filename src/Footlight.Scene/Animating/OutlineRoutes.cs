using Footlight.Motion;

namespace Footlight.Scene;

/// <summary>Makes shapes into ways to follow.</summary>
public static class OutlineRoutes
{
    /// <summary>The way round a shape, such as an ellipse or an SVG path. Separate parts are joined by straight lines.</summary>
    /// <exception cref="ArgumentException">The outline is empty.</exception>
    public static Route ToRoute(this Outline outline)
    {
        var points = outline.Points;
        if (points.IsEmpty)
            throw new ArgumentException("An empty outline has no route.", nameof(outline));

        var partStart = points[0];
        var route = Route.From(partStart);
        var next = 0;
        foreach (var verb in outline.Verbs)
        {
            if (verb == OutlineVerb.Move)
                partStart = points[next];

            route = verb switch
            {
                OutlineVerb.Move or OutlineVerb.Line => route.LineTo(points[next++]),
                OutlineVerb.Cubic => route.CurveTo(points[next++], points[next++], points[next++]),
                _ => route.LineTo(partStart),
            };
        }

        return route;
    }
}
