(** For each question, the definitions can be met and the checker can say yes. *)

From Boxicity Require Import Definitions Basics Evidence Checker.

Ltac by_answer lower upper boxes vertices rule :=
  apply (check_sound _ (Build_answer lower upper boxes [(vertices, rule)])); vm_compute; reflexivity.

Definition square := [[(0, 0); (0, 1)]; [(0, 1); (0, 0)]; [(1, 1); (0, 1)]; [(0, 1); (1, 1)]].

Example a_square_needs_two_dimensions : has_bounds (Graph 4 [(0, 1); (1, 2); (2, 3); (3, 0)]) 2 2.
Proof. by_answer 2 2%nat square (range 4) (ByRing true 2 [(0, 2); (1, 3)]). Qed.

Example so_do_four_shifts : has_bounds (Arcs 24 true [(5, 12); (11, 18); (17, 23); (22, 6)]) 2 2.
Proof. by_answer 2 2%nat square (range 4) (ByRing true 2 [(0, 2); (1, 3)]). Qed.

Example a_claw_needs_squares : has_bounds (Cubes 4 [(0, 1); (0, 2); (0, 3)]) 2 2.
Proof.
  by_answer 2 2%nat [[(1, 2); (1, 2)]; [(0, 1); (0, 1)]; [(0, 1); (2, 3)]; [(2, 3); (0, 1)]] (range 4) (ByStar 0 [1; 2; 3]).
Qed.

Example three_diets_in_a_ring_need_two_traits : has_bounds (Web 3 3 [(0, 1); (0, 2); (1, 0); (1, 2); (2, 0); (2, 1)]) 2 2.
Proof.
  by_answer 2 2%nat [[(1, 2); (0, 1)]; [(0, 2); (0, 0)]; [(0, 1); (0, 1)]; [(0, 0); (0, 0)]; [(1, 1); (1, 1)]; [(2, 2); (0, 0)]]
    (range 6) (ByRing false 3 [(0, 3); (1, 4); (2, 5)]).
Qed.

Example a_fork_needs_two_linear_orders : has_bounds (Order 3 [(0, 1); (0, 2)]) 2 2.
Proof.
  by_answer 2 2%nat [[(0, 0); (0, 0)]; [(1, 1); (2, 2)]; [(2, 2); (1, 1)]] (range 3) (ByRing true 2 [(1, 2); (2, 1)]).
Qed.
