//! A range of steps as a PowerPoint file: a zip of XML parts and pictures, as in ECMA-376.
//!
//! The parts are the files beside this one, with `{name}` for what is filled in. As with `Zip`, the caller keeps the
//! pictures.

mod package;
#[cfg(test)]
mod tests;

use super::zip::Zip;
use package::{PackagePart, PartType, content_types, relationships};
use picture::xml::write_escaped;

const PRESENTATION: PackagePart = PackagePart::only(&PartType::PRESENTATION);
const MASTER: PackagePart = PackagePart::numbered(&PartType::MASTER, 1);
const LAYOUT: PackagePart = PackagePart::numbered(&PartType::LAYOUT, 1);
const NOTES_MASTER: PackagePart = PackagePart::numbered(&PartType::NOTES_MASTER, 1);
// Each master must have a theme of its own.
const THEME: PackagePart = PackagePart::numbered(&PartType::THEME, 1);
const NOTES_THEME: PackagePart = PackagePart::numbered(&PartType::THEME, 2);
const PRESENTATION_PROPERTIES: PackagePart = PackagePart::only(&PartType::PRESENTATION_PROPERTIES);
const VIEW_PROPERTIES: PackagePart = PackagePart::only(&PartType::VIEW_PROPERTIES);
const TABLE_STYLES: PackagePart = PackagePart::only(&PartType::TABLE_STYLES);
const CORE_PROPERTIES: PackagePart = PackagePart::only(&PartType::CORE_PROPERTIES);
const APP_PROPERTIES: PackagePart = PackagePart::only(&PartType::APP_PROPERTIES);

/// Those that are the same in every file: each with its text, and the parts that it calls `rId1`, `rId2` and so on.
const FIXED_PARTS: [(PackagePart, &str, &[PackagePart]); 10] = [
    (MASTER, include_str!("master.xml"), &[LAYOUT, THEME]),
    (LAYOUT, include_str!("layout.xml"), &[MASTER]),
    (NOTES_MASTER, include_str!("notes-master.xml"), &[NOTES_THEME]),
    (THEME, THEME_XML, &[]),
    (NOTES_THEME, THEME_XML, &[]),
    (PRESENTATION_PROPERTIES, include_str!("presentation-properties.xml"), &[]),
    (VIEW_PROPERTIES, include_str!("view-properties.xml"), &[]),
    (TABLE_STYLES, include_str!("table-styles.xml"), &[]),
    (CORE_PROPERTIES, include_str!("core-properties.xml"), &[]),
    (APP_PROPERTIES, include_str!("app-properties.xml"), &[]),
];
const THEME_XML: &str = include_str!("theme.xml");

/// The presentation's relationships start with these, and go on with the slides.
const BEFORE_SLIDES: [PackagePart; 6] =
    [MASTER, NOTES_MASTER, THEME, PRESENTATION_PROPERTIES, VIEW_PROPERTIES, TABLE_STYLES];
/// The least that the standard allows.
const FIRST_SLIDE_ID: usize = 256;

#[derive(Debug, Default)]
pub struct Presentation {
    zip: Zip,
    slides: usize,
    /// Those written so far.
    parts: Vec<PackagePart>,
}

impl Presentation {
    /// Adds a slide, and returns what to write before its `png`. The caption is its notes and its alternative text.
    pub fn add(&mut self, png: &[u8], name: &str, caption: &str) -> Vec<u8> {
        self.slides += 1;
        let slide = PackagePart::numbered(&PartType::SLIDE, self.slides);
        let notes = PackagePart::numbered(&PartType::NOTES, self.slides);
        let image = PackagePart::numbered(&PartType::IMAGE, self.slides);
        let slide_xml =
            fill(include_str!("slide.xml"), &[("{name}", &escaped(name)), ("{caption}", &escaped(caption))]);
        let notes_xml = fill(include_str!("notes.xml"), &[("{paragraphs}", &paragraphs(caption))]);

        let mut bytes = self.write(slide, &slide_xml, &[LAYOUT, image, notes]);
        bytes.extend(self.write(notes, &notes_xml, &[NOTES_MASTER, slide]));
        bytes.extend(self.zip.header(&image.path(), png));
        self.parts.push(image);
        bytes
    }

    /// What follows the last picture.
    pub fn end(mut self) -> Vec<u8> {
        let mut related = BEFORE_SLIDES.to_vec();
        let mut list = String::new();
        for index in 0..self.slides {
            related.push(PackagePart::numbered(&PartType::SLIDE, index + 1));
            list += &format!("<p:sldId id=\"{}\" r:id=\"rId{}\"/>", FIRST_SLIDE_ID + index, related.len());
        }
        let presentation = fill(include_str!("presentation.xml"), &[("{slides}", &list)]);

        let mut bytes = self.write(PRESENTATION, &presentation, &related);
        for (part, xml, related) in FIXED_PARTS {
            bytes.extend(self.write(part, xml, related));
        }
        bytes
            .extend(self.zip.file("_rels/.rels", &relationships("", &[PRESENTATION, CORE_PROPERTIES, APP_PROPERTIES])));
        bytes.extend(self.zip.file("[Content_Types].xml", &content_types(&self.parts)));
        bytes.extend(self.zip.end());
        bytes
    }

    fn write(&mut self, part: PackagePart, xml: &str, related: &[PackagePart]) -> Vec<u8> {
        self.parts.push(part);
        let mut bytes = self.zip.file(&part.path(), xml);
        if !related.is_empty() {
            bytes.extend(self.zip.file(&part.relationships_path(), &relationships(part.folder(), related)));
        }
        bytes
    }
}

/// `fields` are in the order of the template. What is filled in is not searched again, so it may hold anything.
fn fill(template: &str, fields: &[(&str, &str)]) -> String {
    let mut out = String::new();
    let mut rest = template;
    for (name, value) in fields {
        let (before, after) = rest.split_once(name).expect("the template has each of its fields");
        out.extend([before, value]);
        rest = after;
    }
    out + rest
}

fn escaped(text: &str) -> String {
    let mut out = String::new();
    write_escaped(&mut out, text);
    out
}

/// There must be one, even for an empty text.
fn paragraphs(text: &str) -> String {
    text.split('\n')
        .map(|line| format!("<a:p><a:r><a:rPr lang=\"en-GB\"/><a:t>{}</a:t></a:r></a:p>", escaped(line)))
        .collect()
}
