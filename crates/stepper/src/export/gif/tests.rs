use super::{Animation, Storyboard};
use crate::export::palette::{Palette, blend};
use crate::scene::{Group, Mark, Picture};
use picture::{ColourScheme, Face, Font, Ink, Point, Rect, Size, Style};
use strum::VariantArray;

const WIDTH: usize = 1280;
const HEIGHT: usize = 720;

/// A tape at `tape` and a red cursor at `cursor`, with a verdict.
fn scene(tape: f32, cursor: f32) -> Picture {
    let mut picture = Picture::new(Size::square(100.0));
    picture.group(Group { offset: Some(Point::new(tape, 0.0)), ..Group::of("strip") }, |_| {});
    picture.group(Group { offset: Some(Point::new(cursor, 0.0)), ..Group::of("cursor") }, |picture| {
        picture.rect(Rect::default(), 0.0, Style::stroke(Ink::Clash, 1.0));
    });
    picture.group(Group::of("verdict"), |_| {});
    picture
}

fn offset(picture: &Picture, class: &str) -> Option<Point> {
    picture.marks.iter().find_map(|mark| match mark {
        Mark::Group { group, .. } if group.class == class => Some(group.offset.unwrap_or_default()),
        _ => None,
    })
}

fn pictures(from: &Picture, to: &Picture) -> Vec<Picture> {
    Storyboard { earlier: Some(from), stop: to, later: None }.shots().map(|shot| shot.picture).collect()
}

#[test]
fn the_tape_slides_then_the_cursor_lands_then_the_verdict_shows() {
    let end = scene(40.0, 0.0);
    let shown = pictures(&scene(0.0, 30.0), &end);
    let first_with = |class| shown.iter().position(|picture| offset(picture, class).is_some()).unwrap();
    let landing = first_with("cursor");
    let tape: Vec<f32> = shown[..=landing].iter().map(|picture| offset(picture, "strip").unwrap().x).collect();
    assert!(tape.len() > 5 && tape[0] > 0.0 && tape.is_sorted_by(|one, next| one < next), "{tape:?}");
    assert_eq!((tape[landing], offset(&shown[landing], "cursor")), (40.0, Some(Point::new(0.0, -10.0))));
    assert!(!format!("{:?}", shown[landing]).contains("Clash"));
    assert!(landing < first_with("verdict"));
    assert_eq!(shown[first_with("verdict")..], [end]);
}

#[test]
fn within_a_row_the_cursor_glides_and_nothing_waits() {
    let shown = pictures(&scene(0.0, 0.0), &scene(0.0, 30.0));
    assert_eq!(offset(&shown[1], "cursor"), Some(Point::new(15.0, 0.0)));
    assert!(shown.iter().all(|picture| offset(picture, "verdict").is_some()));
    assert_eq!(pictures(&scene(0.0, 0.0), &scene(0.0, 0.0)).len(), 1);
}

#[test]
fn a_rest_lasts_as_long_as_its_new_words_take_to_read() {
    let saying = |words: &str| {
        let mut picture = Picture::default();
        picture.text(Point::default(), Font::new(10.0, Face::Regular, Ink::Text), words);
        picture
    };
    let stop = &saying("Queen 3 holds this column.");
    let other = &saying("No clause fits.");
    let rest = |earlier, later| Storyboard { earlier, stop, later }.shots().last().unwrap().duration_ms;
    assert_eq!(rest(Some(other), Some(stop)), 1800);
    assert_eq!(rest(Some(stop), Some(other)), 1000);
    assert_eq!(rest(None, Some(other)), 1800);
    assert_eq!(rest(None, Some(stop)), 1000);
}

#[test]
fn the_palette_has_every_ink_exactly() {
    for &scheme in ColourScheme::VARIANTS {
        let mut palette = Palette::new(scheme);
        let bytes = palette.bytes();
        for ink in Ink::ALL {
            let index = usize::from(palette.nearest(ink.rgb(scheme)));
            assert_eq!(bytes[3 * index..][..3], ink.rgb(scheme).to_be_bytes()[1..], "{ink:?}");
        }
    }
}

#[test]
fn the_edge_of_any_text_has_a_colour_close_to_its_own() {
    for &scheme in ColourScheme::VARIANTS {
        let mut palette = Palette::new(scheme);
        let bytes = palette.bytes();
        for pen in [Ink::Text, Ink::Muted, Ink::Blue, Ink::Orange, Ink::Green, Ink::Clash, Ink::Pointer] {
            for ground in [Ink::Paper, Ink::Card, Ink::DarkTile, Ink::Used, Ink::ClashTint, Ink::AnswerTint] {
                for percent in 0..=100 {
                    let edge = blend(pen.rgb(scheme), ground.rgb(scheme), percent as f32 / 100.0);
                    let found = &bytes[3 * usize::from(palette.nearest(edge))..][..3];
                    let error = found
                        .iter()
                        .zip(edge.to_be_bytes().into_iter().skip(1))
                        .map(|(found, edge)| found.abs_diff(edge));
                    assert!(error.max() <= Some(32), "{percent}% of {pen:?} on {ground:?}, {scheme:?}");
                }
            }
        }
    }
}

#[test]
fn a_frame_holds_only_the_rectangle_that_changed() {
    let mut pixels = vec![u8::MAX; WIDTH * HEIGHT * 4];
    let mut animation = Animation::new(Size::new(WIDTH as f32, HEIGHT as f32), ColourScheme::Light);
    let mut file = animation.add(&pixels, 1000);
    for (x, y) in [(30, 5), (10, 7)] {
        pixels[(y * WIDTH + x) * 4..][..3].fill(0);
    }
    file.extend(animation.add(&pixels, 50));
    file.extend(animation.add(&pixels, 50));
    file.extend(animation.end());

    let mut decoder = gif::Decoder::new(file.as_slice()).unwrap();
    let mut frames = Vec::new();
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        let painted = frame.buffer.iter().filter(|&&index| Some(index) != frame.transparent).count();
        frames.push(([frame.left, frame.top, frame.width, frame.height], painted, frame.delay));
    }
    assert_eq!(frames, [([0, 0, 1280, 720], WIDTH * HEIGHT, 100), ([10, 5, 21, 3], 2, 5), ([0, 0, 1, 1], 0, 5)]);
    assert_eq!(decoder.repeat(), gif::Repeat::Infinite);
}
