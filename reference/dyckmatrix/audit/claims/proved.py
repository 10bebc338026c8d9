"""For each claim whose verdict is proved in spec/proof, the theorem that says the same."""

THEOREMS = {
    "stirling-identity": "stirling_identity",
    "ordinary-stirling": "ordinary_stirling",
    "digraphs-meet-e1-e2": "cycle_digraph_meets_conditions",
    "digraph-characterisation": "digraph_characterisation_refuted",
    "digraph-characterisation.amended": "digraph_characterisation_amended",
    "cycle-matrix-inverts": "digraph_round_trip",
    "cycle-digraph-inverts": "cycle_matrix_yields_dyck_matrix",
    "word-round-trip": "word_round_trip_refuted",
    "word-round-trip.amended": "word_round_trip_amended",
    "matrix-round-trip": "matrix_round_trip_refuted",
    "matrix-round-trip.amended": "matrix_round_trip_amended",
    "yields-dyck-matrix": "get_matrix_yields_dyck_matrix",
    "get-matrix-injective": "get_matrix_injective",
    "column-claim": "column_claim_refuted",
    "column-claim.amended": "column_claim_amended",
    "yields-dyck-word": "get_dyck_word_yields_dyck_word",
    "closing-question": "closing_question",
    "catalan-matrices": "catalan_matrices",
    "narayana-matrices": "narayana_matrices",
    "narayana-digraphs": "narayana_digraphs",
}
