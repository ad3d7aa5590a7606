//! Marks as SVG elements. The page shows these, and the exports write the same ones out.

mod file;

pub use file::{svg_file, svg_file_with_fonts};

use crate::{
    Anchor, ColourScheme, FADED_OPACITY, Face, Font, Group, Ink, Light, Mark, Path, Picture, Point, Rect, Role, Span,
    Style, Text, decimal, with_names_isolated,
};
use std::borrow::Cow;
use std::mem;

// The later families draw the characters that ours lack, and stand in where a program ignores embedded fonts.
pub const SANS: &str = "'Queen Layers Sans', Inter, Arial, sans-serif";
pub const MONO: &str = "'Queen Layers Mono', 'DejaVu Sans Mono', Menlo, Consolas, monospace";
/// The attribute that tells the pointer which variable a group, or a span outside code, stands for.
pub const VARIABLE_ATTRIBUTE: &str = "data-variable";
const BOLD: &str = "700";
/// A heading in a picture comes under the titles of the page and of its panel.
const HEADING_LEVEL: &str = "3";
/// Font sizes are rounded down to a multiple of this: a browser loads a font anew for each size.
const FONT_SIZE_STEP: f32 = 0.5;

#[derive(Debug)]
pub struct Element<'a, A> {
    pub name: &'static str,
    pub attributes: Vec<Attribute>,
    pub content: ElementContent<'a, A>,
}

#[derive(Debug, PartialEq)]
pub struct Attribute {
    pub name: &'static str,
    pub value: String,
}

#[derive(Debug)]
pub enum ElementContent<'a, A> {
    Empty,
    Words(String),
    Spans(Vec<Element<'a, A>>),
    /// The children stay marks, so that the page can skip those that have not changed.
    Marks(&'a [Mark<A>]),
}

impl<'a, A> Element<'a, A> {
    pub fn new(name: &'static str, content: ElementContent<'a, A>) -> Element<'a, A> {
        Element { name, attributes: Vec::new(), content }
    }

    pub fn set(&mut self, name: &'static str, value: impl Into<String>) {
        self.attributes.push(Attribute { name, value: value.into() });
    }

    pub fn set_bounds(&mut self, rect: Rect) {
        self.set("x", decimal(rect.x));
        self.set("y", decimal(rect.y));
        self.set("width", decimal(rect.width));
        self.set("height", decimal(rect.height));
    }

    fn set_view_box(&mut self, rect: Rect) {
        self.set("viewBox", [rect.x, rect.y, rect.width, rect.height].map(decimal).join(" "));
    }

    fn set_style(&mut self, style: Style, scheme: ColourScheme) {
        if let Some(ink) = style.fill {
            self.set("fill", ink.css(scheme));
        }
        let Some(stroke) = style.stroke else { return };
        self.set("stroke", stroke.ink.css(scheme));
        self.set("stroke-width", decimal(stroke.width));
        if let Some(dashes) = stroke.dashes {
            self.set("stroke-dasharray", format!("{} {}", decimal(dashes.on), decimal(dashes.off)));
        }
    }
}

/// The root element of a picture.
pub fn svg<A, R>(picture: &Picture<A, R>) -> Element<'_, A> {
    let mut root = Element::new("svg", ElementContent::Marks(&picture.marks));
    root.set_view_box(picture.bounds());
    root.set("width", decimal(picture.size.width));
    root.set("height", decimal(picture.size.height));
    root.set("font-family", SANS);
    // Or else a browser may round each advance to whole pixels.
    root.set("text-rendering", "geometricPrecision");
    root.set("fill", "none");
    root.set("stroke-linecap", "round");
    root.set("stroke-linejoin", "round");
    root
}

pub fn element<A>(mark: &Mark<A>, scheme: ColourScheme) -> Element<'_, A> {
    match mark {
        Mark::Rect { rect, radius, style } => {
            let mut element = Element::new("rect", ElementContent::Empty);
            element.set_bounds(*rect);
            if *radius > 0.0 {
                element.set("rx", decimal(*radius));
            }
            element.set_style(*style, scheme);
            element
        }
        Mark::Path { path, style } => {
            let mut element = Element::new("path", ElementContent::Empty);
            element.set("d", path_data(path));
            element.set_style(*style, scheme);
            element
        }
        Mark::Text { baseline, font, text } => text_element(*baseline, *font, text, scheme),
        Mark::Group { group, marks } => group_element(group, marks),
    }
}

fn path_data(path: &Path) -> String {
    let mut data = String::new();
    for run in &path.runs {
        for (index, point) in run.iter().enumerate() {
            let command = if index == 0 { "M" } else { " " };
            data.extend([command, &decimal(point.x), " ", &decimal(point.y)]);
        }
    }
    data
}

/// The size in which a font of `size` is set.
pub fn shown_size(size: f32) -> f32 {
    (size.max(0.0) / FONT_SIZE_STEP).floor() * FONT_SIZE_STEP
}

pub fn text_element<'a, A>(baseline: Point, font: Font, text: &Text, scheme: ColourScheme) -> Element<'a, A> {
    let content = match text.spans() {
        [] => ElementContent::Empty,
        [span] if span.is_plain() => ElementContent::Words(with_names_isolated(&span.text).into()),
        spans => {
            let runs = spans.chunk_by(|one, next| share_an_element(one, next, font.face));
            ElementContent::Spans(runs.map(|run| span_element(run, font.face, scheme)).collect())
        }
    };
    let mut element = Element::new("text", content);
    element.set("x", decimal(baseline.x));
    element.set("y", decimal(baseline.y));
    element.set("font-size", decimal(shown_size(font.size)));
    element.set("fill", font.ink.css(scheme));
    match font.anchor {
        Anchor::Start => {}
        Anchor::Middle => element.set("text-anchor", "middle"),
        Anchor::End => element.set("text-anchor", "end"),
    }
    match font.face {
        Face::Regular => {}
        Face::Bold => element.set("font-weight", BOLD),
        Face::Code => element.set("font-family", MONO),
    }
    if font.face == Face::Code && has_spacing(text) {
        element.set("style", "white-space:pre");
    }
    element
}

/// Whether it has spaces that SVG would drop.
fn has_spacing(text: &Text) -> bool {
    let mut previous = b' ';
    let mut bytes = text.spans().iter().flat_map(|span| span.text.bytes());
    bytes.any(|byte| mem::replace(&mut previous, byte) == b' ' && byte == b' ')
}

/// Whether two spans can be one element. Elements are most of a step's cost, and a variable in code needs none of its
/// own, since `Picture::variable_in_code_at` finds it by position.
fn share_an_element(one: &Span, next: &Span, face: Face) -> bool {
    face == Face::Code && one.tone == next.tone && one.light == next.light
}

/// Makes one element of spans that look alike.
fn span_element<'a, A>(run: &[Span], face: Face, scheme: ColourScheme) -> Element<'a, A> {
    let span = &run[0];
    let words: String = run.iter().map(|span| span.text.as_str()).collect();
    let marked = if let Cow::Owned(marked) = with_names_isolated(&words) { Some(marked) } else { None };
    let mut element = Element::new("tspan", ElementContent::Words(marked.unwrap_or(words)));
    if let Some(ink) = Ink::of_tone(span.tone) {
        element.set("fill", ink.css(scheme));
        element.set("font-weight", BOLD);
    }
    if let Some(variable) = &span.variable
        && face != Face::Code
    {
        element.set(VARIABLE_ATTRIBUTE, variable.as_ref());
    }
    match span.light {
        None => return element,
        Some(Light::Bound) => element.set("class", "bound"),
        Some(Light::Pointed) => element.set("class", "pointed"),
    }
    // Code has a box behind it instead.
    if face != Face::Code {
        element.set("text-decoration", "underline");
    }
    element
}

pub fn group_element<'a, A>(group: &Group<A>, marks: &'a [Mark<A>]) -> Element<'a, A> {
    // A nested svg clips with no need of an id, which would have to be unique in the page.
    let name = if group.clip.is_some() { "svg" } else { "g" };
    let mut element = Element::new(name, ElementContent::Marks(marks));
    if let Some(clip) = group.clip {
        element.set_bounds(clip);
        element.set_view_box(clip);
    }
    if !group.class.is_empty() {
        element.set("class", group.class);
    }
    if let Some(offset) = group.offset {
        let x = decimal(offset.x);
        let y = decimal(offset.y);
        // Every browser animates the style, and not all the attribute.
        let zoom = group.zoom.map(|zoom| format!(" scale({zoom})")).unwrap_or_default();
        element.set("style", format!("transform:translate({x}px,{y}px){zoom}"));
    }
    if group.faded {
        element.set("opacity", FADED_OPACITY.to_string());
    }
    if let Some(label) = &group.label {
        element.set("role", if group.action.is_some() { "button" } else { "img" });
        element.set("aria-label", label);
    } else if let Some(role) = group.role {
        element.set("role", <&str>::from(role));
        if role == Role::Heading {
            element.set("aria-level", HEADING_LEVEL);
        }
    }
    if let Some(variable) = &group.variable {
        element.set(VARIABLE_ATTRIBUTE, variable.as_ref());
    }
    if group.action.is_some() {
        element.set("tabindex", "0");
    }
    element
}
