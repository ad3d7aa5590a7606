use super::fit::{FRAMES, bounds_of};
use super::{all_words, at, group, lines};
use crate::options::Panel;
use crate::problem::Comparison;
use crate::scene::{View, stage};
use prolog::timeline::finish;
use queens::BuiltInProgram;

#[test]
fn the_plots_name_their_lines_and_say_what_is_open_within_the_frame() {
    let source = format!("% mine\n{}", BuiltInProgram::Select.source());
    at(&[("program", "select"), ("source", &source), ("n", "6")], 0, |view| {
        let mut comparison = Comparison::new(4000);
        comparison.follow(view.options.request(), view.options.problem().ok().as_ref());
        finish(|| comparison.advance());
        for frame in FRAMES {
            let picture = stage(&View { comparison: Some(&comparison), ..*view }, &[Panel::Compare], frame);
            let words = all_words(&picture.marks);
            assert!(words.contains("permutation more than 4,000 select 687 constraints "), "{words}");
            assert!(words.contains(" yours 687"), "{words}");
            assert!(words.contains("not equal work") && !words.contains('…'), "{words}");
            assert!(words.contains("“select” tests each as she is placed"), "{words}");
            assert_eq!(group(&picture.marks, "unsolvable").unwrap().len(), 2, "a dash for n = 2, and one for 3");
            assert!(picture.size == frame || frame.width < 500.0, "only a phone scrolls");
            for line in lines(&picture.marks) {
                let bounds = bounds_of(&line);
                assert!(bounds.x >= 0.0 && bounds.right() <= frame.width, "“{}” at {bounds:?}", line.text);
                assert!(bounds.y >= 0.0 && bounds.bottom() <= picture.size.height, "“{}” at {bounds:?}", line.text);
            }
        }
    });
}

#[test]
fn two_texts_stand_side_by_side() {
    at(&[("texts", "peano,constraints")], 0, |view| {
        let comparison = Comparison::new(1);
        for frame in FRAMES {
            let picture = stage(&View { comparison: Some(&comparison), ..*view }, &[Panel::Compare], frame);
            let words = all_words(&picture.marks);
            assert!(words.contains("pq(I,[I|_],[I|_],[I|_]).") && words.contains("label(Qs)."), "{words}");
            assert!(!words.contains("logarithmic"), "{words}");
        }
    });
}
