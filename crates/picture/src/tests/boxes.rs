use crate::boxes::{self, TextBox};
use crate::typesetting::{CODE_ADVANCE, break_code_within, fill_code};
use crate::{Picture, Rect, Scale, Text};

fn plain(lines: &[Text]) -> Vec<String> {
    lines.iter().map(Text::to_string).collect()
}

#[test]
fn a_text_box_loses_no_letter_and_stays_within_its_width() {
    let words = "The goal append([one,two,three,four,five,six],Ys,Zs) fails.";
    for font in [Scale::USUAL.sentence_font(), Scale::USUAL.code_font()] {
        let text = TextBox::new(font, words, 200.0);
        assert_eq!(plain(&text.lines).concat().replace(' ', ""), words.replace(' ', ""));
        assert!(text.lines.len() > 2 && text.size().width <= 200.0, "{text:?}");
        assert_eq!(TextBox::new(font, "", 200.0).height(), 0.0);
    }
}

#[test]
fn what_is_written_cuts_its_room_off_and_a_label_that_does_not_fit_is_left_out() {
    let (mut picture, font) = (Picture::<(), ()>::default(), Scale::USUAL.note_font());
    let mut area = Rect::new(0.0, 0.0, 100.0, 100.0);
    boxes::write(&mut picture, &mut area, font, "three short words");
    assert_eq!((picture.marks.len(), area.y), (2, 2.0 * font.line_height()));
    boxes::label(&mut picture, &mut area, font, "Answers");
    boxes::label(&mut picture, &mut area, font, "none yet");
    assert_eq!(picture.marks.len(), 3);
}

#[test]
fn code_is_broken_between_its_parts_before_it_is_broken_within_one() {
    let parts = ["p(a,b)", "q", "r(c,d)", "long(one,two)"].map(Text::from);
    let lines = fill_code(parts, 10.5 * CODE_ADVANCE);
    assert_eq!(plain(&lines), ["p(a,b), q,", "r(c,d),", "long(one,", "two)"]);
    assert_eq!(plain(&break_code_within(&"[a,b,c,d,e,f]".into(), 5.5 * CODE_ADVANCE, 2)), ["[a,b,", "c,d,…"]);
}
