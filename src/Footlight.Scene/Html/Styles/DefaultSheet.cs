namespace Footlight.Scene;

/// <summary>
/// How elements look before any sheet has its say. Blocks and text are as in a browser; controls are plainer.
/// </summary>
internal static class DefaultSheet
{
    public static readonly StyleSheet Instance = new(
        """
        body, div, p, h1, h2, h3, header, footer, main, nav, section, aside, article, hr { display: block }
        p { margin: 1em 0 }
        h1 { margin: .67em 0; font-size: 2em; font-weight: bold }
        h2 { margin: .83em 0; font-size: 1.5em; font-weight: bold }
        h3 { margin: 1em 0; font-size: 1.17em; font-weight: bold }
        b, strong { font-weight: bold }
        i, em { font-style: italic }
        u, a { text-decoration: underline }
        s { text-decoration: line-through }
        small { font-size: .8333em }
        hr { margin: .5em 0; border-top: 1px solid }
        dialog { display: block; position: fixed; inset: 0 }
        button, input, progress { display: inline-block; box-sizing: border-box }
        button { text-align: center }
        input { width: 10em }
        input, progress { position: relative; vertical-align: middle }
        progress, input[type=range] { width: 10em; height: 1em }
        input[type=checkbox] { width: 1em; height: 1em; border: .1em solid }
        input:checked::before { content: ""; position: absolute; inset: 15%; background: currentcolor }
        input::slider-track, input::slider-fill, progress::slider-track, progress::slider-fill {
          position: absolute; inset: 0; height: .3em; margin: auto 0; background: currentcolor
        }
        input::slider-track, progress::slider-track { background: color-mix(in srgb, currentcolor 20%, transparent) }
        input::slider-fill, progress::slider-fill { width: calc(var(--value) * 100%) }
        input::slider-thumb {
          position: absolute; inset: 0 auto 0 calc(var(--value) * (100% - 1em)); width: 1em; height: 1em; margin: auto 0;
          border-radius: 50%; background: currentcolor
        }
        button:focus-visible, input:focus-visible, a:focus-visible { outline: .1em solid }
        """,
        isDefault: true);
}
