(** The band count. *)

From Boxicity Require Import Dimensions.

Inductive choice := Out | Forward | Backward.
Scheme Equality for choice.

(** A function of a choice, as data, so that each of its values is worked out once. *)
Definition tabulate {A} (f : choice -> A) : A * A * A := (f Out, f Forward, f Backward).
Definition look {A} (t : A * A * A) (c : choice) : A :=
  let '(out, forward, backward) := t in match c with Out => out | Forward => forward | Backward => backward end.

Lemma look_tabulate {A} (f : choice -> A) c : look (tabulate f) c = f c.
Proof. now destruct c. Qed.

Definition greatest (f : choice -> Z) : Z := Z.max (f Out) (Z.max (f Forward) (f Backward)).

Lemma greatest_ge f c x : x <= f c -> x <= greatest f.
Proof. unfold greatest. destruct c; lia. Qed.

Definition same_pair (p q : Z * Z) : bool := (fst p =? fst q) && (snd p =? snd q).

Section Band.
  Variable P : problem.

  Definition conflict (p : Z * Z) (c : choice) (q : Z * Z) (e : choice) : bool :=
    match c, e with
    | Out, _ | _, Out => false
    | Forward, Forward => crossed P p q
    | Forward, Backward => crossed P p (swap q)
    | Backward, Forward => crossed P (swap p) q
    | Backward, Backward => crossed P (swap p) (swap q)
    end.

  Definition chosen (d : dimension) (p : Z * Z) : choice :=
    if before d (fst p) (snd p) then Forward else if splits P d p then Backward else Out.

  Lemma no_conflict d p q : sound P d -> conflict p (chosen d p) q (chosen d q) = false.
  Proof.
    intros S. apply not_true_is_false. unfold chosen, splits, separates.
    destruct (before d (fst p) (snd p)) eqn:?, (before d (fst q) (snd q)) eqn:?, (two_way P),
      (before d (snd p) (fst p)) eqn:?, (before d (snd q) (fst q)) eqn:?; cbn [conflict orb andb]; try easy;
      intros [H _]%(crossed_spec P d _ _ S); cbn [swap fst snd] in H; lia.
  Qed.

  Section Guess.
    (** The last three pairs, a guess at their choices, and the count of a sequence that cannot be. *)
    Variables (l1 l2 l3 : Z * Z) (g1 g2 g3 : choice) (impossible : Z).

    (** For the choices of three pairs in a row, the most of the rest that can be chosen. *)
    Fixpoint most_after (p1 p2 p3 : Z * Z) (rest : list (Z * Z)) :=
      match rest with
      | [] => tabulate (fun c1 => tabulate (fun c2 => tabulate (fun c3 =>
          if same_pair p1 l1 && same_pair p2 l2 && same_pair p3 l3 &&
             negb (choice_beq c1 g1 && choice_beq c2 g2 && choice_beq c3 g3) then impossible else 0)))
      | p :: rest =>
          let later := most_after p2 p3 p rest in
          let conflicts q := tabulate (fun e => tabulate (conflict q e p)) in
          let '(with1, with2, with3) := (conflicts p1, conflicts p2, conflicts p3) in
          tabulate (fun c1 => tabulate (fun c2 => tabulate (fun c3 => greatest (fun c =>
            if look (look with1 c1) c || look (look with2 c2) c || look (look with3 c3) c then impossible
            else Z.b2z (negb (choice_beq c Out)) + look (look (look later c2) c3) c))))
      end.
  End Guess.

  Lemma most_after_spec d l1 l2 l3 impossible : sound P d -> forall rest p1 p2 p3,
    count (splits P d) rest <=
    look (look (look (most_after l1 l2 l3 (chosen d l1) (chosen d l2) (chosen d l3) impossible p1 p2 p3 rest)
      (chosen d p1)) (chosen d p2)) (chosen d p3).
  Proof.
    intros S. induction rest as [|p rest IH]; intros p1 p2 p3; cbn [most_after count]; rewrite !look_tabulate.
    - assert (E : forall p q, same_pair p q = true -> choice_beq (chosen d p) (chosen d q) = true).
      { intros [a b] [c e] H. unfold same_pair in H. cbn in H. replace c with a by lia. replace e with b by lia.
        now destruct (chosen d (a, b)). }
      pose proof (E p1 l1). pose proof (E p2 l2). pose proof (E p3 l3). destruct (_ && negb _) eqn:F; lia.
    - apply greatest_ge with (chosen d p). rewrite !look_tabulate, !no_conflict by easy. cbn [orb].
      apply Z.add_le_mono; [|apply IH]. unfold chosen. destruct (before d _ _), (splits P d p); cbn; lia.
  Qed.

  Definition check_band (most : Z) (pairs : list (Z * Z)) : bool :=
    match rev_append pairs [] with
    | l3 :: l2 :: l1 :: _ :: _ =>
        (0 <? most) && (most <=? len pairs) && forallb (is_apart P) pairs &&
        (greatest (fun g1 => greatest (fun g2 => greatest (fun g3 =>
          look (look (look (most_after l1 l2 l3 g1 g2 g3 (- len pairs) l1 l2 l3 pairs) g1) g2) g3))) <=? most)
    | _ => false
    end.

  Theorem band_sound most pairs : check_band most pairs = true -> needs P (div_up (len pairs) most).
  Proof.
    unfold check_band. destruct (rev_append pairs []) as [|l3 [|l2 [|l1 [|]]]]; try easy.
    intros [[[M%Z.ltb_lt _]%andb_prop A]%andb_prop H%Z.leb_le]%andb_prop.
    apply (needs_by_counting P (fun p => p)); auto. intros d S. eapply Z.le_trans; [|exact H].
    apply greatest_ge with (chosen d l1), greatest_ge with (chosen d l2), greatest_ge with (chosen d l3).
    now apply most_after_spec.
  Qed.
End Band.
