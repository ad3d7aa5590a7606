//! Writes a picture as an SVG file. It has the page's own elements, except where only a browser would draw them right.

use crate::fonts::FontFile;
use crate::svg::{self, Element, ElementContent};
use crate::xml::{write_attribute, write_escaped};
use crate::{Anchor, ColourScheme, Font, Group, Mark, Picture, Point, Rect, Text, decimal};
use base64::prelude::{BASE64_STANDARD, Engine};

/// The file names its fonts, for a reader that has them.
pub fn svg_file<A: Clone, R>(picture: &Picture<A, R>, scheme: ColourScheme) -> String {
    File::of(picture, scheme).out
}

/// The file holds the fonts that it uses, so it looks the same on any machine.
pub fn svg_file_with_fonts<A: Clone, R>(picture: &Picture<A, R>, scheme: ColourScheme) -> String {
    let File { mut out, fonts, .. } = File::of(picture, scheme);
    let rules: String = fonts.into_iter().map(font_rule).collect();
    out.insert_str(out.len() - "</svg>\n".len(), &format!("<style>{rules}</style>"));
    out
}

fn font_rule(file: FontFile) -> String {
    let (family, weight, data) = (file.family(), file.weight(), BASE64_STANDARD.encode(file.bytes()));
    format!("@font-face{{font-family:'{family}';font-weight:{weight};src:url(data:font/ttf;base64,{data})}}")
}

#[derive(Debug)]
struct File {
    out: String,
    scheme: ColourScheme,
    /// The ids of the clip paths so far.
    clips: Vec<String>,
    /// The fonts of the texts so far.
    fonts: Vec<FontFile>,
}

impl File {
    fn of<A: Clone, R>(picture: &Picture<A, R>, scheme: ColourScheme) -> File {
        let mut root = svg::svg(picture);
        root.set("xmlns", "http://www.w3.org/2000/svg");
        let mut file = File { out: String::new(), scheme, clips: Vec::new(), fonts: Vec::new() };
        file.write_element(&root);
        file.out.push('\n');
        file
    }

    fn write_mark<A: Clone>(&mut self, mark: &Mark<A>) {
        let element = match mark {
            Mark::Group { group, marks } => self.group_element(group, marks),
            Mark::Text { baseline, font, text } => self.text_element(*baseline, *font, text),
            Mark::Rect { .. } | Mark::Path { .. } => svg::element(mark, self.scheme),
        };
        self.write_element(&element);
    }

    fn group_element<'a, A: Clone>(&mut self, group: &Group<A>, marks: &'a [Mark<A>]) -> Element<'a, A> {
        let mut element = svg::group_element(&Group { clip: None, ..group.clone() }, marks);
        // Inkscape and LibreOffice do not clip to a nested `svg`.
        if let Some(clip) = group.clip {
            element.set("clip-path", format!("url(#{})", self.define_clip(clip)));
        }
        if let Some(offset) = group.offset {
            element.set("transform", format!("translate({} {})", decimal(offset.x), decimal(offset.y)));
        }
        element
    }

    fn text_element<'a, A>(&mut self, mut baseline: Point, mut font: Font, text: &Text) -> Element<'a, A> {
        for file in text.spans().iter().map(|span| FontFile::of(font.face, span.tone)) {
            if !self.fonts.contains(&file) {
                self.fonts.push(file);
            }
        }
        // LibreOffice would centre each span on its own, over its neighbours.
        if text.spans().len() > 1 {
            baseline.x = Font { size: svg::shown_size(font.size), ..font }.left_edge(baseline.x, text);
            font.anchor = Anchor::Start;
        }
        let mut element = svg::text_element(baseline, font, text, self.scheme);
        // Without this, librsvg and others drop the spaces between spans.
        element.set("xml:space", "preserve");
        element
    }

    /// Defines a clip path and returns its id. The id is made of the coordinates, so several files can share one page.
    fn define_clip(&mut self, clip: Rect) -> String {
        let id = format!("clip_{}", [clip.x, clip.y, clip.width, clip.height].map(decimal).join("_"));
        if !self.clips.contains(&id) {
            let mut rect = Element::<()>::new("rect", ElementContent::Empty);
            rect.set_bounds(clip);
            self.out.extend(["<clipPath id=\"", &id, "\">"]);
            self.write_element(&rect);
            self.out += "</clipPath>";
            self.clips.push(id.clone());
        }
        id
    }

    fn write_element<A: Clone>(&mut self, element: &Element<A>) {
        self.out.extend(["<", element.name]);
        for attribute in &element.attributes {
            // Only the page needs the style. A file has attributes that say the same.
            if attribute.name != "style" {
                write_attribute(&mut self.out, attribute.name, &attribute.value);
            }
        }
        self.out.push('>');
        match &element.content {
            ElementContent::Empty => {}
            ElementContent::Words(words) => write_escaped(&mut self.out, words),
            ElementContent::Spans(spans) => {
                for span in spans {
                    self.write_element(span);
                }
            }
            ElementContent::Marks(marks) => {
                for mark in *marks {
                    self.write_mark(mark);
                }
            }
        }
        self.out.extend(["</", element.name, ">"]);
    }
}
