use super::*;

const BOARD: Wish = Wish { size: Size::square(350.0), place: Place::Lead };
const LAYERS: Wish = Wish { size: Size::new(610.0, 212.0), place: Place::Overview };
const TAPES: Wish = Wish { size: Size::new(640.0, 166.0), place: Place::Strip };
const PROGRAM: Wish = Wish { size: Size::new(500.0, 172.0), place: Place::Code };
const CAPTION: Wish = Wish { size: Size::new(560.0, 172.0), place: Place::Words };
const DETAIL: Wish = Wish { size: Size::new(540.0, 160.0), place: Place::Detail };
const TREE: Wish = Wish { size: Size::square(560.0), place: Place::Side };
const SLIDE: Size = Size::new(1280.0, 720.0);
const PHONE: Size = Size::new(390.0, 660.0);

fn requests(wishes: &[Wish]) -> Vec<SpaceRequest> {
    wishes
        .iter()
        .map(|&wish| SpaceRequest { wish, stacked_height: wish.size.height, scrolls_on_phone: false })
        .collect()
}

/// The rectangle of each wish, in the order of `wishes`.
fn rects(wishes: &[Wish], frame: Size) -> Vec<Rect> {
    let mut slots = layout(&requests(wishes), &[], frame).slots;
    slots.sort_by_key(|slot| slot.request);
    assert!(slots.iter().map(|slot| slot.request).eq(0..wishes.len()), "{wishes:?}");
    slots.iter().map(|slot| slot.rect).collect()
}

fn overlap(a: Rect, b: Rect) -> bool {
    a.x < b.right() && b.x < a.right() && a.y < b.bottom() && b.y < a.bottom()
}

#[test]
fn any_wishes_fill_the_frame_without_overlap() {
    let all = [BOARD, LAYERS, TAPES, PROGRAM, CAPTION, DETAIL, DETAIL, DETAIL, TREE, TREE];
    for subset in 1..1 << all.len() {
        let wishes: Vec<Wish> = (0..all.len()).filter(|bit| subset >> bit & 1 == 1).map(|bit| all[bit]).collect();
        for frame in [SLIDE, Size::new(1024.0, 768.0)] {
            let rects = rects(&wishes, frame);
            let covered: f32 = rects.iter().map(|rect| rect.width * rect.height).sum();
            assert!(covered > 0.8 * frame.width * frame.height, "{wishes:?}");
            for (index, &rect) in rects.iter().enumerate() {
                assert!(rect.x > 0.0 && rect.y > 0.0 && rect.right() < frame.width && rect.bottom() < frame.height);
                assert!(!rects[..index].iter().any(|&other| overlap(rect, other)), "{wishes:?}");
            }
        }
    }
}

#[test]
fn a_panel_alone_has_the_whole_frame() {
    for wish in [BOARD, CAPTION, DETAIL, TREE] {
        assert_eq!(rects(&[wish], SLIDE), [inner(SLIDE)]);
        assert_eq!(rects(&[wish], PHONE), [inner(PHONE)]);
    }
}

#[test]
fn a_tree_stands_beside_a_column_of_words() {
    let wishes = [TREE, PROGRAM, CAPTION, DETAIL, DETAIL];
    let rects = rects(&wishes, SLIDE);
    let [tree, words @ ..] = &rects[..] else { unreachable!() };
    assert_eq!(tree.height, inner(SLIDE).height);
    assert!(words.iter().all(|rect| rect.x == inner(SLIDE).x && rect.right() < tree.x));
    assert!(words.is_sorted_by(|above, below| above.bottom() < below.y));
    assert!(wishes.iter().zip(&rects).all(|(wish, rect)| wish.size.scale_to_fit(rect.size()) > 0.9));
}

#[test]
fn one_more_panel_leaves_the_first_five_legible() {
    for (extra, least_scale) in [(DETAIL, 0.85), (TREE, 0.75)] {
        let wishes = [BOARD, LAYERS, TAPES, PROGRAM, CAPTION, extra];
        for (wish, rect) in wishes.iter().zip(rects(&wishes, SLIDE)) {
            assert!(wish.size.scale_to_fit(rect.size()) > least_scale, "{wish:?} in {rect:?}");
        }
    }
}

#[test]
fn a_phone_scrolls_with_what_matters_on_top() {
    let requests = requests(&[TREE, BOARD, LAYERS, TAPES, PROGRAM, CAPTION, DETAIL]);
    let order = |on_top: &[usize]| -> Vec<usize> {
        let layout = layout(&requests, on_top, PHONE);
        assert!(layout.height > PHONE.height);
        layout.slots.iter().map(|slot| slot.request).collect()
    };
    assert_eq!(order(&[]), [1, 3, 5, 2, 4, 6, 0]);
    assert_eq!(order(&[2, 4]), [2, 4, 1, 3, 5, 6, 0]);
}

#[test]
fn a_low_frame_shows_the_board_the_layers_and_the_caption_before_it_is_scrolled() {
    let frame = Size::new(640.0, 250.0);
    let rects = rects(&[BOARD, LAYERS, TAPES, PROGRAM, CAPTION], frame);
    let in_sight: Vec<bool> = rects.iter().map(|rect| rect.bottom() <= frame.height).collect();
    assert_eq!(in_sight, [true, true, false, false, true]);
    assert!(rects[2].y > frame.height && rects[3].y > rects[2].bottom());
}

#[test]
fn a_low_frame_without_layers_shows_the_caption_beside_the_board_or_the_program() {
    let frame = Size::new(640.0, 230.0);
    let in_sight = |wishes: &[Wish]| -> Vec<bool> {
        rects(wishes, frame).iter().map(|rect| rect.bottom() <= frame.height).collect()
    };
    assert_eq!(in_sight(&[BOARD, PROGRAM, CAPTION, DETAIL, DETAIL]), [true, false, true, false, false]);
    assert_eq!(in_sight(&[PROGRAM, CAPTION, DETAIL, DETAIL, TREE]), [true, true, false, false, false]);
}
