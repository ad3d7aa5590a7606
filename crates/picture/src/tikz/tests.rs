use super::crop::crop;
use super::escape::escape;
use super::{TikzWriter, tikz_figure};
use crate::{ColourScheme, Face, Font, Group, Ink, Path, Point, Rect, Size, Style, decimal};

type Picture = crate::Picture<(), ()>;

fn in_prose(text: &str) -> String {
    escape(text, Face::Regular)
}

fn on_paper(size: Size) -> Picture {
    let mut picture = Picture::new(size);
    picture.rect(picture.bounds(), 0.0, Style::fill(Ink::Paper));
    picture
}

#[test]
fn tex_gets_no_command_from_a_user() {
    assert_eq!(
        in_prose("\\a{%}^"),
        "{\\ttfamily\\char92}a{\\ttfamily\\char123}{\\ttfamily\\char37}{\\ttfamily\\char125}{\\ttfamily\\char94}"
    );
}

#[test]
fn foreign_text_keeps_to_its_cells_and_has_codes_to_fall_back_on() {
    assert_eq!(
        escape("f(ян)", Face::Code),
        r"f(\makebox[10.50pt]{\qlforeign{1103}{8.75}{10.50}{\char1103\char1085\relax}{\qlcode{04}{4F}\qlcode{04}{3D}}})"
    );
    // Each class may need another font.
    assert_eq!(in_prose("ян王אב").matches("qlforeign").count(), 3);
}

#[test]
fn tikz_draws_a_cell_as_a_rectangle_and_any_other_run_as_lines() {
    let mut path = Path::line(Point::new(0.0, 0.0), Point::new(1.5, 2.0));
    path.rect(Rect::new(1.0, 2.0, 3.0, 4.0));
    let mut picture = Picture::default();
    picture.path(path, Style::fill(Ink::Text));
    assert_eq!(
        TikzWriter::IN_PIXELS.commands(&picture.marks),
        "\\path[fill=ql-text,](0,0)--(1.5,2)\n(1,2)rectangle(4,6);\n"
    );
}

#[test]
fn an_accent_goes_on_its_own_letter() {
    assert_eq!(in_prose("äÉçñíšß"), r#"{\"{a}}{\'{E}}{\c{c}}{\~{n}}{\'{\i}}{\v{s}}{\ss}"#);
    let polish_czech_turkish = "ąćęłńóśźżĄŁŻěščřžýáůňťďğışİőűåøæœ";
    assert!(!in_prose(polish_czech_turkish).contains("qlforeign"), "{}", in_prose(polish_czech_turkish));
}

#[test]
fn prose_is_held_to_its_measured_width() {
    let font = Font::new(20.0, Face::Regular, Ink::Text);
    let mut picture = Picture::default();
    picture.text(Point::default(), font, "X = 1");
    let commands = TikzWriter::IN_PIXELS.commands(&picture.marks);
    // The text is set at 10 points, and then scaled to 21.2 units.
    let room = decimal(font.width(&"X = 1".into()) * 10.0 / 21.2);
    assert!(commands.contains("{21.2}") && commands.contains(&format!(r"\qlfit{{{room}}}{{X\ =\ 1}}")), "{commands}");
}

#[test]
fn a_figure_is_cropped_to_what_can_be_seen() {
    let mut slide = on_paper(Size::new(1280.0, 720.0));
    let ink = Style::fill(Ink::Text);
    slide.rect(Rect::new(0.0, 0.0, 900.0, 50.0), 0.0, Style::fill(Ink::Paper));
    slide.group(Group { clip: Some(Rect::new(100.0, 100.0, 50.0, 50.0)), ..Group::default() }, |slide| {
        slide.rect(Rect::new(0.0, 110.0, 1000.0, 10.0), 0.0, ink);
    });
    slide.group(Group { offset: Some(Point::new(200.0, 300.0)), ..Group::default() }, |slide| {
        slide.rect(Rect::new(0.0, 0.0, 10.0, 10.0), 0.0, ink);
    });
    slide.group(Group::of("slide-footer"), |slide| slide.rect(Rect::new(0.0, 700.0, 1280.0, 20.0), 0.0, ink));
    let cropped = crop(&slide);
    assert_eq!((cropped.bounds, cropped.marks.len()), (Rect::new(100.0, 110.0, 110.0, 200.0), 3));
}

#[test]
fn a_huge_figure_has_no_number_that_tex_cannot_hold() {
    let mut tree = on_paper(Size::new(60_000.0, 500.0));
    tree.path(Path::line(Point::default(), Point::new(60_000.0, 500.0)), Style::stroke(Ink::Text, 2.0));
    let figure = tikz_figure(&tree, ColourScheme::Light, "");
    assert!(figure.contains("(0,0)--(15000,125)"), "{figure}");
}

#[test]
fn every_subscript_is_a_lowered_digit() {
    let written = escape("X₁₀₉", Face::Code);
    assert_eq!(written.matches("\\raisebox").count(), 3, "{written}");
    assert!(written.ends_with("{9}}}"), "{written}");
}
