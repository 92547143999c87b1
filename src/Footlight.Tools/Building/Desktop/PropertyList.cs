using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Footlight.Tools;

/// <summary>A dictionary in Apple's XML format. Its values are texts, flags, whole numbers, bytes and dictionaries.</summary>
internal sealed class PropertyList : SortedDictionary<string, object>
{
    public PropertyList() : base(StringComparer.Ordinal)
    {
    }

    public byte[] ToBytes()
    {
        var document = new XDocument(
            new XDocumentType("plist", "-//Apple//DTD PLIST 1.0//EN", "http://www.apple.com/DTDs/PropertyList-1.0.dtd", null),
            new XElement("plist", new XAttribute("version", "1.0"), ElementOf(this)));
        var settings = new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Indent = true,
            NewLineChars = "\n",
        };
        using var file = new MemoryStream();
        using (var writer = XmlWriter.Create(file, settings))
            document.Save(writer);

        return file.ToArray();
    }

    private static XElement ElementOf(object value) => value switch
    {
        PropertyList list => new("dict", list.Select(entry => new[] { new XElement("key", entry.Key), ElementOf(entry.Value) })),
        bool flag => new(flag ? "true" : "false"),
        int number => new("real", number),
        byte[] bytes => new("data", Convert.ToBase64String(bytes)),
        _ => new("string", value),
    };
}
