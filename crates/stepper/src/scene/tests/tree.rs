use crate::scene::{Action, Group, Mark, Picture, Region, TreeView, tree};
use picture::{Rect, Scale, Size};
use prolog::timeline::{Range, SubtreeSizes, Target, Timeline};
use prolog::{Choice, Rule};
use queens::{Puzzle, Version};

const ROOM: Size = Size::new(600.0, 510.0);

fn puzzle(n: usize) -> Puzzle {
    Puzzle::built_in(Version::Peano, Rule::Leftmost, n, n)
}

fn draw(puzzle: &Puzzle, timeline: &mut Timeline, target: Target, opened: Option<&[Choice]>) -> Picture {
    let position = timeline.reach(target, Range::ALL).after;
    let nodes = puzzle.tree(timeline, &position);
    let sizes = SubtreeSizes::default();
    tree(&TreeView { tree: &nodes, sizes: &sizes, position: &position, opened }, Scale::USUAL, ROOM)
}

fn buttons(picture: &Picture) -> Vec<&Group> {
    let mut buttons = Vec::new();
    for mark in &picture.marks {
        if let Mark::Group { group, .. } = mark {
            buttons.push(group);
        }
    }
    buttons
}

fn current_buttons(picture: &Picture) -> Vec<&Group> {
    let is_current =
        |button: &&Group| button.class == "run here" || button.label.as_ref().unwrap().ends_with("the current step");
    buttons(picture).into_iter().filter(is_current).collect()
}

#[test]
fn each_step_is_marked_once_and_inside_the_picture() {
    for (n, steps) in [(4, 0..97), (8, 0..120)] {
        let puzzle = puzzle(n);
        let mut timeline = puzzle.timeline();
        for step in steps {
            let picture = draw(&puzzle, &mut timeline, Target::Step(step), None);
            assert_eq!(current_buttons(&picture).len(), 1, "step {step} at n = {n}");
            assert_eq!(picture.size, ROOM, "the tree is whole");
            assert!(picture.bounds().contains(picture.region(Region::Cursor).unwrap().centre()));
        }
    }
}

#[test]
fn an_open_edge_has_a_bead_that_goes_to_each_of_its_resolutions() {
    let puzzle = puzzle(4);
    let mut timeline = puzzle.timeline();
    let folded = draw(&puzzle, &mut timeline, Target::Step(3), None);
    let toggle = current_buttons(&folded)[0];
    assert_eq!(toggle.label.as_deref(), Some("Open the 5 resolutions on this edge"));
    let Some(Action::Choose(changes)) = &toggle.action else { panic!("{toggle:?} sets no option") };
    let [crate::options::Setting::Edge(Some(edge))] = &changes[..] else { panic!("{toggle:?} does not open an edge") };

    let open = draw(&puzzle, &mut timeline, Target::Step(3), Some(edge));
    let mut steps = Vec::new();
    for button in buttons(&open) {
        if let Some(Action::Go(target)) = &button.action
            && button.class.starts_with("run")
        {
            steps.push(timeline.reach(target.clone(), Range::ALL).after.step);
        }
    }
    assert_eq!(steps, [1, 2, 3, 4, 5]);
    assert_eq!(current_buttons(&open)[0].label.as_deref(), Some("Go to this use of (2)"));
}

#[test]
fn each_resolution_is_counted_once_and_the_opening_ones_make_one_trunk() {
    let puzzle = puzzle(4);
    let picture = draw(&puzzle, &mut puzzle.timeline(), Target::Step(0), None);
    let mut runs = Vec::new();
    let mut nodes = 0;
    for button in buttons(&picture) {
        match button.label.as_ref().unwrap().strip_prefix("Open the ") {
            Some(rest) => runs.push(rest.split(' ').next().unwrap().parse::<usize>().unwrap()),
            None => nodes += 1,
        }
    }
    assert_eq!(runs[0], 5);
    assert_eq!(nodes + runs.iter().sum::<usize>(), 97, "steps 0 to 96");
}

#[test]
fn edges_slant_only_where_nothing_is_written() {
    for (n, step) in [(4, 39), (8, 52), (8, 1095)] {
        let puzzle = puzzle(n);
        let picture = draw(&puzzle, &mut puzzle.timeline(), Target::Step(step), None);
        let mut slants = Vec::new();
        let mut grounds = Vec::new();
        for mark in &picture.marks {
            match mark {
                Mark::Path { path, .. } => {
                    let stretches = path.runs.iter().flat_map(|run| run.windows(2));
                    let slanting =
                        stretches.filter(|ends| (ends[0].x - ends[1].x).abs() > 0.1 && ends[0].y < ends[1].y);
                    slants.extend(slanting.map(|ends| ends[0].y..ends[1].y));
                }
                Mark::Text { baseline, font, .. } if baseline.x > 0.0 => {
                    grounds.push(Rect::new(baseline.x, baseline.y - 0.75 * font.size, 0.0, 0.75 * font.size));
                }
                Mark::Group { group, marks } if group.class.starts_with("run") => {
                    let Mark::Rect { rect, .. } = marks[1] else { panic!("{group:?} has no ground") };
                    grounds.push(rect);
                }
                _ => {}
            }
        }
        assert!(!slants.is_empty() && !grounds.is_empty());
        for ground in grounds {
            assert!(slants.iter().all(|slant| slant.end <= ground.y || slant.start >= ground.bottom()), "{ground:?}");
        }
    }
}

#[test]
fn a_low_room_holds_the_whole_tree_with_only_the_button_of_the_current_step() {
    let puzzle = puzzle(4);
    let mut timeline = puzzle.timeline();
    let position = timeline.reach(Target::Step(3), Range::ALL).after;
    let (nodes, sizes) = (puzzle.tree(&mut timeline, &position), SubtreeSizes::default());
    let room = Size::new(600.0, 280.0);
    let picture =
        tree(&TreeView { tree: &nodes, sizes: &sizes, position: &position, opened: None }, Scale::USUAL, room);
    let runs: Vec<&str> =
        buttons(&picture).iter().map(|button| button.class).filter(|class| class.starts_with("run")).collect();
    assert_eq!((picture.size, runs), (room, vec!["run here"]));
}
