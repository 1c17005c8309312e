//! The curves of a diagram's arrows, each as a point and then three for every cubic Bézier curve.

use crate::figures::drawing::{Area, Point, between, line};

/// The points that [`samples`] takes of each Bézier curve.
const SAMPLES: usize = 16;

/// Where a line towards `aim` leaves a state, some pixels outside its rim. A wide state is left by its nearer end.
fn rim(state: Area, aim: Point, gap: f64) -> Point {
    let reach = state.size[0] / 2.0 - state.radius;
    let end = [
        aim[0].clamp(state.centre[0] - reach, state.centre[0] + reach),
        state.centre[1],
    ];
    let distance = (aim[0] - end[0]).hypot(aim[1] - end[1]).max(0.01);
    between(end, aim, (state.radius + gap) / distance)
}

/// The quadratic B-spline from rim to rim that the bends control. The curve passes near the bends and not through them,
/// so it has no kink.
pub fn join(from: Area, bends: &[Point], to: Area) -> Vec<Point> {
    let start = rim(from, *bends.first().unwrap_or(&to.centre), 0.0);
    let end = rim(to, *bends.last().unwrap_or(&start), 1.5);
    if bends.is_empty() {
        return line(start, end);
    }
    let mut points = vec![start];
    for (index, &bend) in bends.iter().enumerate() {
        let next = bends
            .get(index + 1)
            .map_or(end, |&next| between(bend, next, 0.5));
        let controls =
            [points[points.len() - 1], next].map(|point| between(point, bend, 2.0 / 3.0));
        points.extend(controls.into_iter().chain([next]));
    }
    points
}

pub fn loop_above(state: Area) -> Vec<Point> {
    let (x, y) = (state.centre[0], state.corner()[1]);
    vec![
        [x - 6.0, y + 1.0],
        [x - 17.0, y - 23.0],
        [x + 17.0, y - 23.0],
        [x + 6.0, y],
    ]
}

pub fn loop_beside(state: Area) -> Vec<Point> {
    let (x, y) = (state.corner()[0] + state.size[0], state.centre[1]);
    vec![
        [x - 2.0, y - 5.0],
        [x + 20.0, y - 15.0],
        [x + 20.0, y + 15.0],
        [x - 1.0, y + 5.0],
    ]
}

/// Points along a curve, from its start to its end.
pub fn samples(points: &[Point]) -> impl Iterator<Item = Point> {
    let along = points.windows(4).step_by(3).flat_map(|curve| {
        (0..SAMPLES).map(|step| {
            let part = step as f64 / SAMPLES as f64;
            let [a, b, c] = [0, 1, 2].map(|index| between(curve[index], curve[index + 1], part));
            between(between(a, b, part), between(b, c, part), part)
        })
    });
    along.chain(points.last().copied())
}
