//! A range of steps as a PowerPoint file: a zip of XML parts and pictures, as in ECMA-376.
//!
//! The parts are the files beside this one, with `{name}` for what is filled in. As with `Zip`, the caller keeps the
//! pictures.

mod package;
#[cfg(test)]
mod tests;

use super::slide::slide_pixels;
use super::zip::Zip;
use crate::options::Aspect;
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

/// The parts that are the same in every file, each with its text, and the parts that it calls `rId1`, `rId2` and so on.
const FIXED_PARTS: [(PackagePart, &str, &[PackagePart]); 8] = [
    (LAYOUT, include_str!("layout.xml"), &[MASTER]),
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
/// The standard allows no lower id.
const FIRST_SLIDE_ID: usize = 256;

// Lengths are in the format's own unit, of which an inch has 914,400.
const SLIDE_HEIGHT: f32 = 6_858_000.0;
/// The master's placeholders keep this far from the left and right edges.
const MASTER_MARGIN: f32 = 609_600.0;
/// The width of the slide's picture on a page of notes.
const THUMBNAIL_WIDTH: f32 = 5_486_400.0;

#[derive(Debug)]
pub struct PptxWriter {
    slide_width: f32,
    zip: Zip,
    slides: usize,
    /// The parts written so far.
    parts: Vec<PackagePart>,
}

impl PptxWriter {
    pub fn new(aspect: Aspect) -> PptxWriter {
        let slide_width = slide_pixels(aspect, SLIDE_HEIGHT).width;
        PptxWriter { slide_width, zip: Zip::default(), slides: 0, parts: Vec::new() }
    }

    /// Adds a slide, and returns what to write before its `png`. The caption is its notes and its alternative text.
    pub fn add(&mut self, png: &[u8], name: &str, caption: &str) -> Vec<u8> {
        self.slides += 1;
        let slide = PackagePart::numbered(&PartType::SLIDE, self.slides);
        let notes = PackagePart::numbered(&PartType::NOTES, self.slides);
        let image = PackagePart::numbered(&PartType::IMAGE, self.slides);
        let slide_xml = fill(
            include_str!("slide.xml"),
            &[("{name}", &escaped(name)), ("{caption}", &escaped(caption)), ("{width}", &length(self.slide_width))],
        );
        let notes_xml = fill(include_str!("notes.xml"), &[("{paragraphs}", &paragraphs(caption))]);

        let mut bytes = self.write(slide, &slide_xml, &[LAYOUT, image, notes]);
        bytes.extend(self.write(notes, &notes_xml, &[NOTES_MASTER, slide]));
        bytes.extend(self.zip.header(&image.path(), png));
        self.parts.push(image);
        bytes
    }

    /// Returns the rest of the file, which follows the last picture.
    pub fn end(mut self) -> Vec<u8> {
        let mut related = BEFORE_SLIDES.to_vec();
        let mut list = String::new();
        for index in 0..self.slides {
            related.push(PackagePart::numbered(&PartType::SLIDE, index + 1));
            list += &format!("<p:sldId id=\"{}\" r:id=\"rId{}\"/>", FIRST_SLIDE_ID + index, related.len());
        }
        let presentation =
            fill(include_str!("presentation.xml"), &[("{slides}", &list), ("{width}", &length(self.slide_width))]);
        let placeholder = ("{width}", &*length(self.slide_width - 2.0 * MASTER_MARGIN));
        let master = fill(include_str!("master.xml"), &[placeholder, placeholder]);
        let thumbnail_height = length(THUMBNAIL_WIDTH * (SLIDE_HEIGHT / self.slide_width));
        let notes_master = fill(include_str!("notes-master.xml"), &[("{height}", &thumbnail_height)]);

        let mut bytes = self.write(PRESENTATION, &presentation, &related);
        bytes.extend(self.write(MASTER, &master, &[LAYOUT, THEME]));
        bytes.extend(self.write(NOTES_MASTER, &notes_master, &[NOTES_THEME]));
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

/// Fills in a template. `fields` must be in the template's order. What is filled in is not searched again, so it may
/// hold anything.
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

fn length(units: f32) -> String {
    (units.round() as u32).to_string()
}

fn escaped(text: &str) -> String {
    let mut out = String::new();
    write_escaped(&mut out, text);
    out
}

/// Makes a paragraph of each line. The format needs one even for an empty text.
fn paragraphs(text: &str) -> String {
    text.split('\n')
        .map(|line| format!("<a:p><a:r><a:rPr lang=\"en-GB\"/><a:t>{}</a:t></a:r></a:p>", escaped(line)))
        .collect()
}
