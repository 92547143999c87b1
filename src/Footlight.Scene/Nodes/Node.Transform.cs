using System.Numerics;

namespace Footlight.Scene;

// Where a node is, and how large.
public partial class Node
{
    private Placement placement = new();
    private Matrix3x2 local = Matrix3x2.Identity;
    private Vector2 position;
    private bool needsComposing;

    /// <summary>Where its pivot is, in its parent's units.</summary>
    public Vector2 Position
    {
        get => position;
        set
        {
            if (position == value)
                return;

            position = value;
            InvalidateParents();
        }
    }

    /// <summary>The horizontal part of <see cref="Position"/>.</summary>
    public float X { get => position.X; set => Position = new(value, position.Y); }

    /// <summary>The vertical part of <see cref="Position"/>.</summary>
    public float Y { get => position.Y; set => Position = new(position.X, value); }

    /// <summary>Its stretch along each axis. A negative one mirrors.</summary>
    public Vector2 Scale { get => placement.Scale; set => Reshape(placement with { Scale = value }); }

    /// <summary>Clockwise, in radians.</summary>
    public float Rotation { get => placement.Rotation; set => Reshape(placement with { Rotation = value }); }

    /// <summary>In radians: X leans the vertical axis, and Y the horizontal one.</summary>
    public Vector2 Skew { get => placement.Skew; set => Reshape(placement with { Skew = value }); }

    /// <summary>The point, in its own units, that it turns and scales about.</summary>
    public Vector2 Pivot { get => placement.Pivot; set => Reshape(placement with { Pivot = value }); }

    /// <summary>From its own units to its parent's. Setting it keeps the pivot and changes the other parts.</summary>
    public Matrix3x2 LocalTransform
    {
        get
        {
            if (needsComposing)
            {
                local = placement.ToMatrix();
                needsComposing = false;
            }

            return new(local.M11, local.M12, local.M21, local.M22, local.M31 + position.X, local.M32 + position.Y);
        }
        set
        {
            var placement = Placement.FromMatrix(value, Pivot);
            Position = placement.Position;
            Reshape(placement with { Position = default });
        }
    }

    /// <summary>From its own units to global ones, which in a scene are the host's pixels.</summary>
    public Matrix3x2 WorldTransform => Parent is null ? LocalTransform : LocalTransform * Parent.WorldTransform;

    /// <summary>The rectangle around all that it and its visible children draw, in its own units.</summary>
    public Rect LocalBounds
    {
        get
        {
            if (Mask is { } mask)
                return mask.LocalBounds.Transform(mask.LocalTransform);

            var inside = default(Rect);
            foreach (var child in children)
                if (child.Visible && DrawsInPlace(child))
                    inside = inside.Union(child.PaintedBounds.Transform(child.LocalTransform));

            return ContentBounds.Union(Clip?.Intersect(inside) ?? inside);
        }
    }

    /// <summary>The rectangle around <see cref="LocalBounds"/> in global units.</summary>
    public Rect WorldBounds => LocalBounds.Transform(WorldTransform);

    /// <summary>The rectangle around what <see cref="OnDraw"/> draws.</summary>
    protected virtual Rect ContentBounds => default;

    private Rect PaintedBounds => this.layering is { } layering ? layering.Area ?? layering.Spread(LocalBounds) : LocalBounds;

    /// <summary>A point of this node in global units.</summary>
    public Vector2 ToGlobal(Vector2 local) => Vector2.Transform(local, WorldTransform);

    /// <summary>
    /// A global point, or a point of another node, in this node's units. Null when this node is scaled to nothing.
    /// </summary>
    public Vector2? ToLocal(Vector2 point, Node? from = null) => WorldTransform.ApplyInverse(from?.ToGlobal(point) ?? point);

    private void Reshape(in Placement placement)
    {
        if (this.placement == placement)
            return;

        this.placement = placement;
        needsComposing = true;
        InvalidateParents();
    }
}
