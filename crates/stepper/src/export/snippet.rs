//! What to paste into each tool that can run the widget.
//!
//! `attributes` escapes every character that is special in any of the tools.

use super::markup::attributes;
use super::slide::slide_pixels;
use super::{Companion, SlideTool, fragment};
use crate::options::{Aspect, Claim, Key, Options, Setting, Settings};

// The height that each tool's default slide has room for, in its own pixels.
const SLIDEV_HEIGHT: f32 = 468.0;
const MARP_HEIGHT: f32 = 558.0;
/// A cell is narrow, and at 16:9 the controls would crowd the picture.
const JUPYTER_HEIGHT: f32 = 620.0;

/// Gives the focus back unless a field has it. Otherwise the widget would take the clicker's keys, and Slidev would
/// lose count.
const REFUSES_FOCUS: &str = r#"@focusin="$event.composedPath()[0].matches('input, select') || $event.target.blur()""#;

/// What a slide's clicks go through.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Clicks<'a> {
    Steps(&'a [u64]),
    /// The pages of the proof.
    Pages(&'a [Claim]),
    /// It plays by itself, and takes no clicks.
    Loop,
    /// Its stops have not been counted.
    Unknown,
}

/// Returns `None` for a tool that cannot run the widget, and for Slidev until the clicks are known.
pub fn snippet(tool: SlideTool, settings: &Settings, clicks: Clicks) -> Option<String> {
    let script = Companion::Script.file_name();
    let aspect = Options::resolve(settings).aspect;
    let on_slide = element(settings, if aspect == Aspect::Narrow { " style=\"aspect-ratio: 4 / 3\"" } else { "" });
    Some(match tool {
        SlideTool::Reveal => format!("<section>\n  {on_slide}\n</section>"),
        SlideTool::RevealMarkdown => format!("<div>{on_slide}</div>"),
        // A textarea decodes the character references once before Markdown sees them.
        SlideTool::RevealTextarea => format!("<div>{}</div>", on_slide.replace('&', "&amp;")),
        SlideTool::Quarto => format!("```{{=html}}\n{on_slide}\n```"),
        SlideTool::Slidev => slidev(settings, clicks, aspect)?,
        SlideTool::Marp => {
            format!("<script src=\"{script}\"></script>\n<div>{}</div>", element(settings, &size(aspect, MARP_HEIGHT)))
        }
        SlideTool::Jupyter => jupyter(settings),
        SlideTool::Iframe => iframe(settings, aspect),
        SlideTool::PowerPoint | SlideTool::Beamer | SlideTool::Gif | SlideTool::Frames => return None,
    })
}

fn element(settings: &Settings, more_attributes: &str) -> String {
    format!("<queen-layers{}{more_attributes}></queen-layers>", attributes(settings))
}

/// Gives the widget the shape of its preview.
fn size(aspect: Aspect, height: f32) -> String {
    format!(" style=\"height: {height}px; max-width: {}px; margin: auto\"", slide_pixels(aspect, height).width)
}

fn iframe(settings: &Settings, aspect: Aspect) -> String {
    let shape = <&str>::from(aspect).replace(':', " / ");
    let page = Companion::Page.file_name();
    let options = fragment(settings.texts()).replace('&', "&amp;");
    format!(
        "<iframe src=\"{page}#{options}\" title=\"Queen Layers\" \
        style=\"width: 100%; aspect-ratio: {shape}; border: 0\"></iframe>"
    )
}

/// Slidev has no plugin: the number of the click picks the stop.
fn slidev(settings: &Settings, clicks: Clicks, aspect: Aspect) -> Option<String> {
    let (count, driven) = match clicks {
        Clicks::Steps(steps) => (steps.len().checked_sub(1)?, Some((Key::Step, step_by_click(steps)?))),
        Clicks::Pages(pages) => {
            let names = pages.iter().map(|&page| format!("'{}'", <&str>::from(page)));
            (pages.len().checked_sub(1)?, Some((Key::Claim, pick_by_click(names.collect()))))
        }
        Clicks::Loop => (0, None),
        Clicks::Unknown => return None,
    };
    let mut settings = settings.clone();
    let mut more_attributes = String::new();
    if let Some((key, expression)) = driven {
        settings.apply(Setting::unset(key));
        more_attributes = format!(" :{}=\"{expression}\"", key.name());
    }
    let element = element(&settings, &(more_attributes + &size(aspect, SLIDEV_HEIGHT)));
    let script = Companion::Script.file_name();
    Some(format!(
        "---\nclicks: {count}\n---\n\n\
        <script setup>\nimport './{script}'\n</script>\n\n\
        <div {REFUSES_FOCUS}>\n  {element}\n</div>"
    ))
}

fn step_by_click(steps: &[u64]) -> Option<String> {
    let first = steps.first()?;
    let takes_every_step = steps.windows(2).all(|pair| pair[1] == pair[0] + 1);
    Some(if takes_every_step {
        format!("{first} + $clicks")
    } else {
        pick_by_click(steps.iter().map(u64::to_string).collect())
    })
}

fn pick_by_click(values: Vec<String>) -> String {
    format!("[{}][$clicks]", values.join(", "))
}

/// JupyterLab runs a script only if it is inline, and keeps its shortcuts out of an element with that attribute.
fn jupyter(settings: &Settings) -> String {
    let script = Companion::Script.file_name();
    let element = element(settings, &format!(" style=\"height: {JUPYTER_HEIGHT}px\" data-lm-suppress-shortcuts"));
    format!(
        "from pathlib import Path\n\
        from IPython.display import HTML\n\
        script = Path('{script}').read_text(encoding='utf-8')\n\
        widget = '{element}'\n\
        HTML(f'<script>{{script}}</script>{{widget}}')"
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use strum::VariantArray;

    const HOSTILE: &str =
        "a('</script>', \"{{ x }}\").\n\n    % `r 1` ``` $x$ \\n &amp;\n---\n\tb('\u{c}王\u{2028}\u{85}').\r\n";

    fn range() -> Settings {
        Settings::from_texts(&[("n", "4"), ("from", "6"), ("to", "15")])
    }

    /// Decodes an attribute as a browser would.
    fn unescaped(value: &str) -> String {
        let mut parts = value.split("&#");
        let mut text = parts.next().unwrap().to_string();
        for part in parts {
            let (code, rest) = part.split_once(';').unwrap();
            text.push(char::from_u32(code.parse().unwrap()).unwrap());
            text += rest;
        }
        text
    }

    #[test]
    fn a_program_and_a_query_arrive_unchanged_and_hold_nothing_that_a_host_reads() {
        let settings = Settings::from_texts(&[("source", HOSTILE), ("query", HOSTILE)]);
        for tool in [SlideTool::Reveal, SlideTool::Slidev, SlideTool::Marp, SlideTool::Quarto, SlideTool::Jupyter] {
            let snippet = snippet(tool, &settings, Clicks::Steps(&[0])).unwrap();
            for opening in [" source=\"", " query=\""] {
                let value = snippet.split_once(opening).unwrap().1.split_once('"').unwrap().0;
                assert_eq!(unescaped(value), HOSTILE, "{tool:?}");
                assert!(!value.contains(['\n', '\r', '\t', '<', '>', '{', '}', '`', '\'', '\\', '$']), "{value}");
            }
        }
    }

    #[test]
    fn an_iframe_has_its_options_in_the_hash() {
        let snippet =
            snippet(SlideTool::Iframe, &range().with([Setting::Query(Some("a(\"<\")".into()))]), Clicks::Unknown);
        let expected = "<iframe src=\"queen-layers.html#n=4&amp;from=6&amp;to=15&amp;query=a%28%22%3C%22%29\" ";
        assert!(snippet.as_ref().unwrap().starts_with(expected), "{snippet:?}");
    }

    #[test]
    fn slidev_gets_a_click_for_each_stop_after_the_first() {
        let settings = range().with([Setting::Step(Some(7))]);
        for (clicks, count, attributes) in [
            (Clicks::Steps(&[6, 7, 8]), 2, " to=\"15\" :step=\"6 + $clicks\" style"),
            (Clicks::Steps(&[6, 9, 14, 15]), 3, " to=\"15\" :step=\"[6, 9, 14, 15][$clicks]\" style"),
            (Clicks::Pages(&[Claim::SPq, Claim::B1]), 1, " :claim=\"['s-pq', 'b1'][$clicks]\" style"),
            (Clicks::Loop, 0, " to=\"15\" style"),
        ] {
            let snippet = snippet(SlideTool::Slidev, &settings, clicks).unwrap();
            assert!(snippet.starts_with(&format!("---\nclicks: {count}\n---\n")), "{snippet}");
            assert!(snippet.contains(attributes), "{snippet}");
            assert_eq!(snippet.contains(" step=\"7\""), !matches!(clicks, Clicks::Steps(_)), "{snippet}");
        }
        assert_eq!(snippet(SlideTool::Slidev, &settings, Clicks::Unknown), None);
    }

    #[test]
    fn jupyter_is_told_on_the_element_itself_to_leave_its_keys_alone() {
        let snippet = snippet(SlideTool::Jupyter, &range(), Clicks::Unknown).unwrap();
        assert!(snippet.contains("px\" data-lm-suppress-shortcuts></queen-layers>'\n"), "{snippet}");
    }

    #[test]
    fn each_tool_that_is_pasted_into_has_a_snippet() {
        for &tool in SlideTool::VARIANTS {
            assert_eq!(snippet(tool, &range(), Clicks::Steps(&[6])).is_some(), tool.is_live(), "{tool:?}");
        }
    }
}
