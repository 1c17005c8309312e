//! The J-classes of a monoid by their depth, each as an egg-box diagram. For n elements it takes O(|A|·n + n²).
//!
//! The *depth* of a J-class is the length of the longest chain in the J-order from the identity's class down to it.

use super::monoid::{Element, Monoid};

/// A J-class, with a row for each R-class and a column for each L-class. A cell has the elements that are in both.
pub type EggBox<T> = Vec<Vec<Vec<T>>>;

/// For each element, the least one of its class.
fn least_of_class(classes: &[Vec<Element>], size: usize) -> Vec<usize> {
    let mut least = vec![0; size];
    for class in classes {
        for &element in class {
            least[element as usize] = class[0] as usize;
        }
    }
    least
}

/// For each depth, the J-classes that have it, with what `convert` makes of each element.
pub fn egg_boxes<T>(monoid: &Monoid, convert: impl Fn(Element) -> T) -> Vec<Vec<EggBox<T>>> {
    let mut classes = monoid.j_classes();
    let [j, r, l] = [&classes, &monoid.r_classes(), &monoid.l_classes()]
        .map(|classes| least_of_class(classes, monoid.size()));
    // Each class comes before those that it divides, so its depth is final when its turn comes.
    let mut depths = vec![0; monoid.size()];
    for class in &classes {
        let own = class[0] as usize;
        for product in class.iter().flat_map(|&element| monoid.products(element)) {
            let other = j[product as usize];
            depths[other] = depths[other].max(depths[own] + usize::from(other != own));
        }
    }
    let egg_box = |class: &Vec<Element>| -> EggBox<T> {
        let elements = || class.iter().map(|&element| element as usize);
        let cell = |row: usize, column: usize| {
            let here = elements().filter(|&x| (r[x], l[x]) == (row, column));
            here.map(|x| convert(x as Element)).collect()
        };
        let columns = || elements().filter(|&x| l[x] == x);
        let row = |row: usize| columns().map(|column| cell(row, column)).collect();
        elements().filter(|&x| r[x] == x).map(row).collect()
    };
    let depth = |class: &Vec<Element>| depths[class[0] as usize];
    classes.sort_by_key(|class| (depth(class), class[0]));
    let levels = classes.chunk_by(|one, other| depth(one) == depth(other));
    levels
        .map(|level| level.iter().map(egg_box).collect())
        .collect()
}
