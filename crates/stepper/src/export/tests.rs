use super::beamer::Beamer;
use super::png::Png;
use super::zip::Zip;
use super::{Format, RangeError, fragment};
use crate::options::{Aspect, Claim, Key};
use crate::scene::{Group, Picture};
use crate::text::proof::{self, ProofSubject};
use picture::tikz::escape;
use picture::{ColourScheme, Face, Font, Ink, Point, Rect, Size, Text, Tone, svg_file, text};
use prolog::Rule;
use prolog::timeline::{Range, Target};
use queens::{Puzzle, Version};
use strum::VariantArray;

fn picture_of(words: &str) -> Picture {
    let mut picture = Picture::new(Size::square(100.0));
    picture.text(Point::default(), Font::new(10.0, Face::Regular, Ink::Text), words);
    picture
}

/// A document of `steps` overlays, of which every second one is notable.
fn beamer_document(steps: u64, picture: &Picture) -> String {
    let notable: Vec<bool> = (1..=steps).map(|step| step % 2 == 0).collect();
    let mut beamer = Beamer::new(&notable, Aspect::Wide, ColourScheme::Light);
    let frames: String = (0..steps).map(|_| beamer.add(picture)).collect();
    frames + &beamer.end()
}

fn overlays_by_frame(document: &str) -> Vec<usize> {
    document.split("\\begin{frame}").skip(1).map(|frame| frame.matches("\\only<").count()).collect()
}

#[test]
fn each_format_names_its_file() {
    let names: Vec<String> = Format::VARIANTS.iter().map(|format| format.file_name(Some(8), 52)).collect();
    assert_eq!(
        names,
        [
            "queens-8-step-52.svg",
            "queens-8-step-52.png",
            "queens-8-frames.zip",
            "queens-8.tex",
            "queens-8-step-52.html",
            "queens-8.pptx",
            "queens-8.gif",
            "queens-8-step-52.tex"
        ]
    );
}

#[test]
fn a_range_that_is_too_long_is_refused_with_the_limit() {
    assert!(RangeError::TooManyFrames.to_string().starts_with("This range has more than 500 frames. Narrow it"));
}

#[test]
fn a_link_escapes_all_but_letters_and_digits() {
    let link = fragment([(Key::Panels, "board,tapes".into()), (Key::Source, "a(ü). %&,".into())]);
    assert_eq!(link, "panels=board,tapes&source=a%28%C3%BC%29%2E%20%25%26%2C");
}

#[test]
fn an_svg_file_keeps_text_as_text() {
    let file = svg_file(&picture_of("<b>\u{1}&"), ColourScheme::Light);
    assert!(file.contains(">&#60;b&#62; &#38;</text>"), "{file}");
}

#[test]
fn an_svg_file_clips_with_a_path_that_it_defines_once() {
    let mut picture = Picture::new(Size::square(100.0));
    for _ in 0..2 {
        picture.group(Group { clip: Some(Rect::new(1.0, 2.0, 3.5, 4.0)), ..Group::default() }, |_| {});
    }
    let file = svg_file(&picture, ColourScheme::Light);
    assert_eq!(file.matches("<svg").count(), 1, "{file}");
    assert_eq!(file.matches("<clipPath id=\"clip_1_2_3.5_4\">").count(), 1, "{file}");
    assert_eq!(file.matches("<g clip-path=\"url(#clip_1_2_3.5_4)\">").count(), 2, "{file}");
}

#[test]
fn an_svg_file_sets_a_centred_text_of_several_spans_from_its_start() {
    let mut picture = Picture::new(Size::square(100.0));
    let code = text!["f(", Text::new(Tone::Renamed, "X1")];
    picture.centred(Point::new(50.0, 0.0), Font::new(10.0, Face::Code, Ink::Text), code);
    let file = svg_file(&picture, ColourScheme::Light);
    assert!(file.contains("<text x=\"38\"") && !file.contains("text-anchor"), "{file}");
}

#[test]
fn a_png_has_a_line_of_indices_for_each_row_and_ends_as_the_standard_says() {
    let mut png = Png::new(Size::new(1.0, 2.0), ColourScheme::Light);
    let paper_then_card = [0xfb, 0xfa, 0xf7, 0xff, 0xff, 0xff, 0xff, 0xff];
    assert_eq!(png.scanlines(&paper_then_card), [0, 0, 0, 2]);
    assert!(png.file(&[]).ends_with(b"\0\0\0\0IEND\xae\x42\x60\x82"));
}

#[test]
fn a_beamer_frame_is_limited_in_overlays_and_in_bytes() {
    assert_eq!(overlays_by_frame(&beamer_document(45, &picture_of("a"))), [20, 20, 5]);
    assert_eq!(overlays_by_frame(&beamer_document(5, &picture_of(&"a".repeat(75_000)))), [2, 2, 1]);
}

#[test]
fn a_handout_has_both_ends_and_at_most_ten_notable_steps_between() {
    let document = beamer_document(100, &picture_of("a"));
    let overlays = document.lines().filter(|line| line.starts_with("\\only<"));
    let printed = (1..).zip(overlays).filter(|(_, line)| !line.contains("handout:0>"));
    let steps: Vec<u64> = printed.map(|(step, _)| step).collect();
    assert_eq!(steps, [1, 2, 12, 22, 32, 42, 52, 62, 72, 82, 92, 100]);
}

#[test]
fn a_zip_header_carries_the_standard_check_value() {
    assert_eq!(Zip::default().header("a", b"123456789")[14..18], 0xcbf4_3926_u32.to_le_bytes());
}

#[test]
fn a_zip_directory_leads_to_each_file() {
    let mut zip = Zip::default();
    let mut archive = Vec::new();
    for (name, content) in [("a", "one"), ("b", "three")] {
        archive.extend(zip.header(name, content.as_bytes()));
        archive.extend(content.as_bytes());
    }
    archive.extend(zip.end());

    let offset_at = |at: usize| u32::from_le_bytes(archive[at..at + 4].try_into().unwrap()) as usize;
    let directory = offset_at(archive.len() - 6);
    // An entry has 46 bytes and the name; the last four of the 46 are its file's offset.
    let second_entry = directory + 47;
    assert!(archive[second_entry..].starts_with(b"PK\x01\x02"));
    let second_file = &archive[offset_at(second_entry + 42)..directory];
    assert!(second_file.starts_with(b"PK\x03\x04") && second_file.ends_with(b"bthree"));
}

#[test]
fn latex_has_every_sign_of_the_proof() {
    let in_prose = |words: &str| escape(words, Face::Regular);
    let puzzle = Puzzle::built_in(Version::Peano, Rule::Leftmost, 4, 4);
    let mut timeline = puzzle.timeline();
    let answer = timeline.reach(Target::Answer(1), Range::ALL).after;
    let subject = ProofSubject {
        puzzle: &puzzle,
        step: answer.step,
        inspector: timeline.inspector_at(&answer),
        range: Range::ALL,
    };
    for &claim in Claim::pages() {
        let page = proof::page(claim, &subject);
        let words =
            format!("{} {} {}", page.spoken(), Text::join(&page.notation, " "), Text::join(&page.captions, " "));
        assert!(!in_prose(&words).contains("qlforeign"), "{}", in_prose(&words));
    }
}
