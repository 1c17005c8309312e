//! How some formats that are not read begin. This gives a refusal the format's name; a format that is
//! missing here is still refused, by its shape.

/// How a file starts, and the name of its format.
const STARTS: [(&str, &str); 28] = [
    (">P1;", "PIR"),
    (">F1;", "PIR"),
    (">DL;", "PIR"),
    (">DC;", "PIR"),
    (">RL;", "PIR"),
    (">RC;", "PIR"),
    ("CLUSTAL ", "Clustal alignment"),
    ("MUSCLE (", "Clustal alignment"),
    ("# STOCKHOLM", "Stockholm alignment"),
    ("#NEXUS", "NEXUS"),
    ("#mega", "MEGA alignment"),
    ("PileUp", "MSF alignment"),
    ("!!AA_MULTIPLE", "MSF alignment"),
    ("!!NA_MULTIPLE", "MSF alignment"),
    ("##maf", "MAF alignment"),
    ("@HD\tVN:", "SAM"),
    ("@SQ\tSN:", "SAM"),
    ("##fileformat=VCF", "VCF"),
    ("##gff-version", "GFF"),
    ("HEADER    ", "PDB"),
    ("HMMER3/", "HMMER"),
    ("{\\rtf", "RTF"),
    ("HOA: v", "HOA"),
    ("@NFA-", "Mata"),
    ("@NFA ", "FAdo"),
    ("@DFA ", "FAdo"),
    ("msd_", "Walnut"),
    ("lsd_", "Walnut"),
];
const BLAST: [&str; 5] = ["BLASTN ", "BLASTP ", "BLASTX ", "TBLASTN ", "TBLASTX "];

/// Whether a text starts as PHYLIP does: with two counts, and then a name with its sequence.
fn is_phylip(text: &str) -> bool {
    let mut lines = text
        .lines()
        .map(|line| line.split_whitespace().collect::<Vec<_>>());
    let is_counts =
        |line: Vec<&str>| line.len() == 2 && line.iter().all(|count| count.parse::<u32>().is_ok());
    let is_sequence = |group: &&str| {
        group.len() > 1
            && group
                .bytes()
                .all(|byte| byte.is_ascii_uppercase() || b"-?.".contains(&byte))
    };
    let is_row = |line: Vec<&str>| line.len() > 1 && line[1..].iter().all(is_sequence);
    lines.next().is_some_and(is_counts) && lines.next().is_some_and(is_row)
}

/// The name of the format that a text starts in.
pub fn format(start: &str) -> Option<&'static str> {
    let start = start.trim_start();
    let is_blast = |program: &&str| start.trim_start_matches("# ").starts_with(program);
    match STARTS.iter().find(|known| start.starts_with(known.0)) {
        Some(known) => Some(known.1),
        None if BLAST.iter().any(is_blast) => Some("BLAST report"),
        None if start.starts_with('#') && start.contains("# Program: ") => {
            Some("EMBOSS alignment report")
        }
        None => is_phylip(start).then_some("PHYLIP alignment"),
    }
}
