namespace Footlight.Scene;

/// <summary>What an element shows in place of children. Areas are its content box, in its own units.</summary>
internal abstract class TagContent : BoxContent
{
    public static TagContent? For(Tag tag) => tag.Content ?? tag.Name switch
    {
        "img" => new PictureContent(),
        "video" => new VideoContent(),
        "svg" => new DrawingContent(),
        "input" when tag["type"] is not ("range" or "checkbox") => new FieldContent(),
        _ => tag.Element is null ? null : new ElementContent(),
    };

    /// <summary>The element has a new tag, and perhaps no style yet.</summary>
    public virtual void Apply(TagNode node)
    {
    }

    /// <summary>The element has a new style.</summary>
    public virtual void Dress(TagNode node)
    {
    }

    public virtual void RequestPictures(TagNode node)
    {
    }

    public virtual void Arrange(TagNode node, Rect area)
    {
    }

    public virtual void Update(TagNode node)
    {
    }

    public virtual void Draw(TagNode node, DrawList list, Rect area)
    {
    }

    /// <summary>The element has left the scene.</summary>
    public virtual void Release()
    {
    }
}
