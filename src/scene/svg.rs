//! Marks as SVG elements. Yew shows these, and the exports write the same ones out.

use super::text::{Face, plain, runs};
use super::{Font, Group, Ink, Mark, Path, Picture, Rect, Style, decimal};

const SANS: &str = "system-ui, 'Segoe UI', 'DejaVu Sans', sans-serif";
const MONO: &str = "'DejaVu Sans Mono', Menlo, Consolas, monospace";
pub const FADED: &str = "0.55";

#[derive(Default)]
pub struct Element<'a> {
    pub name: &'static str,
    pub attributes: Vec<(&'static str, String)>,
    /// Its content is one of these three.
    pub text: String,
    pub spans: Vec<Element<'a>>,
    pub marks: &'a [Mark],
}

impl Element<'_> {
    fn new(name: &'static str) -> Self {
        Element { name, ..Element::default() }
    }

    pub fn set(&mut self, name: &'static str, value: &str) {
        self.attributes.push((name, value.into()));
    }

    fn length(&mut self, name: &'static str, value: f32) {
        self.attributes.push((name, decimal(value)));
    }

    fn colour(&mut self, name: &'static str, ink: Ink, dark: bool) {
        self.attributes.push((name, format!("#{:06x}", ink.rgb(dark))));
    }

    fn bounds(&mut self, rect: Rect) {
        for (name, value) in [("x", rect.x), ("y", rect.y), ("width", rect.w), ("height", rect.h)] {
            self.length(name, value);
        }
    }

    fn view_box(&mut self, rect: Rect) {
        self.set("viewBox", &[rect.x, rect.y, rect.w, rect.h].map(decimal).join(" "));
    }

    fn style(&mut self, style: Style, dark: bool) {
        if let Some(ink) = style.fill {
            self.colour("fill", ink, dark);
        }
        if let Some((ink, width)) = style.stroke {
            self.colour("stroke", ink, dark);
            self.length("stroke-width", width);
            if style.dashed {
                self.set("stroke-dasharray", &dashes(width).map(decimal).join(" "));
            }
        }
    }
}

/// The lengths of a dash and a gap.
pub fn dashes(width: f32) -> [f32; 2] {
    [2.0 + width * 0.6, 2.0 + width * 1.6]
}

pub fn svg(picture: &Picture) -> Element<'_> {
    let mut root = Element::new("svg");
    root.view_box(Rect::new(0.0, 0.0, picture.width, picture.height));
    root.length("width", picture.width);
    root.length("height", picture.height);
    for (name, value) in
        [("font-family", SANS), ("fill", "none"), ("stroke-linecap", "round"), ("stroke-linejoin", "round")]
    {
        root.set(name, value);
    }
    Element { marks: &picture.marks, ..root }
}

pub fn element(mark: &Mark, dark: bool) -> Element<'_> {
    match mark {
        Mark::Box(rect, radius, style) => {
            let mut element = Element::new("rect");
            element.bounds(*rect);
            element.length("rx", *radius);
            element.style(*style, dark);
            element
        }
        Mark::Path(path, style) => {
            let mut element = Element::new("path");
            element.attributes.push(("d", path_data(path)));
            element.style(*style, dark);
            element
        }
        Mark::Text(at, font, words) => text(*at, *font, words, dark),
        Mark::Group(properties, marks) => group(properties, marks),
    }
}

fn path_data(path: &Path) -> String {
    let mut data = String::new();
    for run in &path.0 {
        for (index, point) in run.iter().enumerate() {
            data.extend([if index == 0 { "M" } else { " " }, &decimal(point.0), " ", &decimal(point.1)]);
        }
    }
    data
}

fn text((x, y): (f32, f32), font: Font, words: &str, dark: bool) -> Element<'static> {
    let mut element = Element::new("text");
    element.length("x", x);
    element.length("y", y);
    // A browser loads a font anew for each size, so there should be few.
    element.length("font-size", (font.size.max(0.0) * 2.0).floor() / 2.0);
    element.colour("fill", font.ink, dark);
    element.set("text-anchor", ["start", "middle", "end"][font.anchor as usize]);
    match font.face {
        Face::Regular => {}
        Face::Bold => element.set("font-weight", "700"),
        Face::Code => element.set("font-family", MONO),
    }
    let runs = runs(words);
    if runs.iter().all(|run| run.0.is_none()) {
        return Element { text: plain(words), ..element };
    }
    for (ink, run) in runs {
        let mut span = Element { text: run.into(), ..Element::new("tspan") };
        if let Some(ink) = ink {
            span.colour("fill", ink, dark);
            span.set("font-weight", "700");
        }
        element.spans.push(span);
    }
    element
}

fn group<'a>(group: &Group, marks: &'a [Mark]) -> Element<'a> {
    // A nested svg clips with no need of an id, which would have to be unique in the page.
    let mut element = Element { marks, ..Element::new(if group.clip.is_some() { "svg" } else { "g" }) };
    if let Some(clip) = group.clip {
        element.bounds(clip);
        element.view_box(clip);
    }
    if !group.class.is_empty() {
        element.set("class", group.class);
    }
    if let Some((x, y)) = group.offset.map(|(x, y)| (decimal(x), decimal(y))) {
        // Every browser animates the style; the attribute is for exported files.
        element.set("transform", &format!("translate({x} {y})"));
        element.set("style", &format!("transform:translate({x}px,{y}px)"));
    }
    if group.faded {
        element.set("opacity", FADED);
    }
    if let Some(label) = &group.label {
        element.set("role", if group.action.is_some() { "button" } else { "img" });
        element.set("aria-label", label);
    }
    if let Some(action) = group.action {
        element.set("tabindex", "0");
        element.set("data-action", &action.to_string());
    }
    element
}
