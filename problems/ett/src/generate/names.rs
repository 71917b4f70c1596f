//! Readable names, different for each index.

#[rustfmt::skip]
const SUBJECTS: [&str; 20] = [
    "Physics", "Economics", "Biology", "Linguistics", "Chemistry", "Mathematics", "Geology",
    "Psychology", "Informatics", "Statistics", "Ecology", "Sociology", "Mechanics", "Archaeology",
    "Genetics", "Finance", "Astronomy", "Logic", "Electronics", "Geography",
];
#[rustfmt::skip]
const TOPICS: [&str; 15] = [
    "Foundations of", "Methods of", "History of", "Classical", "Laboratory of", "Applied",
    "Experimental", "Quantitative", "Modern", "Models in", "Theoretical", "Computational",
    "Advanced", "Topics in", "Seminar in",
];
#[rustfmt::skip]
const GIVEN_NAMES: [&str; 23] = [
    "Ada", "Bruno", "Chiara", "Dmitri", "Elif", "Farid", "Greta", "Hugo", "Inès", "Jonas", "Keiko",
    "Lars", "Marta", "Nikhil", "Olga", "Paolo", "Rania", "Sven", "Tomás", "Uma", "Viktor", "Wen",
    "Zoë",
];
#[rustfmt::skip]
const FAMILY_NAMES: [&str; 24] = [
    "Rossi", "Okafor", "Lindgren", "Tanaka", "Moreau", "Novak", "Haddad", "Silva", "Weber", "Patel",
    "Kowalski", "Chen", "Bianchi", "Murphy", "Yilmaz", "García", "Petrov", "Jansen", "Costa", "Kim",
    "Nagy", "Mensah", "Larsen", "Ferrari",
];

/// Tells apart the names that come round again.
fn numbered(name: String, round: usize) -> String {
    if round == 0 { name } else { format!("{name} {}", round + 1) }
}

fn programme(index: usize) -> String {
    numbered(SUBJECTS[index % SUBJECTS.len()].into(), index / SUBJECTS.len())
}

pub(super) fn course(index: usize) -> String {
    format!("{} {}", TOPICS[index % TOPICS.len()], programme(index / TOPICS.len()))
}

pub(super) fn curriculum(index: usize) -> String {
    format!("{}, year {}", programme(index / 3), index % 3 + 1)
}

/// The lengths of the two lists are coprime, so every combination comes before any repeats.
pub(super) fn teacher(index: usize) -> String {
    let (given, family) = (GIVEN_NAMES.len(), FAMILY_NAMES.len());
    let name = format!("{} {}", GIVEN_NAMES[index % given], FAMILY_NAMES[index % family]);
    numbered(name, index / (given * family))
}
