(** Parties, standard examples, crossed pairs and rings. *)

From Boxicity Require Import Dimensions.

Fixpoint sum (n : nat) (f : nat -> Z) : Z := match n with O => 0 | S m => sum m f + f m end.

Lemma sum_le n f g : (forall i, (i < n)%nat -> f i <= g i) -> sum n f <= sum n g.
Proof. induction n as [|n IH]; intros H; cbn; [lia|]. apply Z.add_le_mono; auto. Qed.

Lemma sum_add n f g : sum n (fun i => f i + g i) = sum n f + sum n g.
Proof. induction n; cbn; lia. Qed.

Lemma sum_const n c : sum n (fun _ => c) = Z.of_nat n * c.
Proof. induction n; cbn [sum]; lia. Qed.

Lemma sum_shift n f : sum n (fun i => f (S i)) = sum n f + f n - f O.
Proof. induction n; cbn [sum]; lia. Qed.

Lemma sum_at_most_one n (f : nat -> bool) :
  (forall i j, (i < j < n)%nat -> f i && f j = false) -> sum n (fun i => Z.b2z (f i)) <= 1.
Proof.
  induction n as [|n IH]; intros H; cbn [sum]; [lia|]. destruct (f n) eqn:E.
  - enough (sum n (fun i => Z.b2z (f i)) <= sum n (fun _ => 0)) by (rewrite sum_const in *; lia).
    apply sum_le. intros i Hi. specialize (H i n). lia.
  - enough (sum n (fun i => Z.b2z (f i)) <= 1) by lia. apply IH. intros. apply H. lia.
Qed.

Lemma count_sum {A} f (default : A) l : count f l = sum (length l) (fun i => Z.b2z (f (nth i l default))).
Proof.
  induction l as [|x l IH]; [easy|]. cbn [count length sum]. rewrite IH.
  pose proof (sum_shift (length l) (fun i => Z.b2z (f (nth i (x :: l) default)))) as H. cbn [nth] in H |- *. lia.
Qed.

(** Each term of a sequence of period n lies in as many windows as those are long. *)
Lemma sum_windows n f : (forall i, (i < n)%nat -> f (n + i)%nat = f i) ->
  forall w, (w <= n)%nat -> sum n (fun i => sum w (fun j => f (j + i)%nat)) = Z.of_nat w * sum n f.
Proof.
  intros Hf. assert (H : forall j, (j <= n)%nat -> sum n (fun i => f (j + i)%nat) = sum n f).
  { induction j as [|j IH]; [easy|]. intros Hj. rewrite <- IH by lia.
    pose proof (sum_shift n (fun i => f (j + i)%nat)) as E. cbn beta in E.
    rewrite Nat.add_0_r, (Nat.add_comm j n), Hf, Z.add_simpl_r in E by lia. rewrite <- E.
    apply Z.le_antisymm; apply sum_le; intros i _; now rewrite Nat.add_succ_r. }
  induction w as [|w IH]; intros Hw; cbn [sum]; [rewrite sum_const; lia|]. rewrite sum_add, IH, H; lia.
Qed.

Section Ring.
  Variable P : problem.

  (** Whether each pair is [linked] with the next [reach] of them. *)
  Fixpoint is_banded (linked : Z * Z -> Z * Z -> bool) (reach : nat) (pairs : list (Z * Z)) : bool :=
    match pairs with
    | [] => true
    | p :: rest => forallb (linked p) (firstn reach rest) && is_banded linked reach rest
    end.

  Lemma is_banded_spec linked reach pairs : is_banded linked reach pairs = true ->
    forall i j, (i < j <= i + reach)%nat -> (j < length pairs)%nat -> linked (nth i pairs (0, 0)) (nth j pairs (0, 0)) = true.
  Proof.
    induction pairs as [|p rest IH]; cbn [is_banded length]; intros H i [|j] Hij Hj; try lia.
    unpack. destruct i as [|i]; cbn [nth]; [|apply IH; auto; lia].
    apply H. rewrite <- (firstn_skipn reach rest) at 1. rewrite app_nth1; [apply nth_In|]; rewrite firstn_length; lia.
  Qed.

  Definition check_ring (is_party : bool) (window : nat) (pairs : list (Z * Z)) : bool :=
    let holds again := is_banded (if is_party then rivals P else crossed P) (window - 1) (pairs ++ again) in
    (1 <=? window)%nat && (window <=? length pairs)%nat && forallb (is_apart P) pairs &&
    (holds pairs || two_way P && holds (map swap pairs)).

  Definition ring_bound (is_party : bool) (window : nat) (pairs : list (Z * Z)) : Z :=
    div_up (len pairs) ((if is_party then 1 else 2) * len pairs / Z.of_nat window).

  Lemma window_count d (is_party : bool) window (at_ : nat -> Z * Z) : sound P d ->
    (forall i j, (i < j < window)%nat -> (if is_party then rivals P else crossed P) (at_ i) (at_ j) = true) ->
    sum window (fun j => Z.b2z (splits P d (at_ j))) <= if is_party then 1 else 2.
  Proof.
    intros S H. destruct is_party; [apply sum_at_most_one; auto using rivals_spec|].
    pose (forward j := before d (fst (at_ j)) (snd (at_ j))).
    pose (backward j := two_way P && before d (snd (at_ j)) (fst (at_ j))).
    apply Z.le_trans with (sum window (fun j => Z.b2z (forward j) + Z.b2z (backward j))).
    - apply sum_le. intros j _. unfold splits, separates, forward, backward. lia.
    - rewrite sum_add. apply (Z.add_le_mono _ 1 _ 1); apply sum_at_most_one;
        intros i j Hij%H%(crossed_spec P d _ _ S); unfold forward, backward; lia.
  Qed.

  Theorem ring_sound is_party window pairs :
    check_ring is_party window pairs = true -> needs P (ring_bound is_party window pairs).
  Proof.
    unfold check_ring. intros [[[W1%Nat.leb_le W2%Nat.leb_le]%andb_prop A]%andb_prop H]%andb_prop.
    apply (needs_by_counting P (fun p => p)); [apply Z.div_str_pos; unfold len; destruct is_party; lia|easy|].
    intros d S. assert (exists turn, (forall p, splits P d (turn p) = splits P d p) /\ turn (0, 0) = (0, 0) /\
      is_banded (if is_party then rivals P else crossed P) (window - 1) (pairs ++ map turn pairs) = true)
      as (turn & T & T0 & B).
    { apply orb_prop in H as [H|[W H]%andb_prop]; [exists (fun p => p); now rewrite map_id|].
      exists swap. repeat split; auto. intros p. unfold splits, separates. cbn. lia. }
    pose (f i := Z.b2z (splits P d (nth i (pairs ++ map turn pairs) (0, 0)))).
    apply Z.div_le_lower_bound; [lia|].
    apply Z.le_trans with (Z.of_nat window * sum (length pairs) f).
    { apply Z.mul_le_mono_nonneg_l; [lia|]. rewrite (count_sum _ (0, 0)). apply sum_le. intros i Hi.
      unfold f. now rewrite app_nth1. }
    rewrite <- sum_windows; auto.
    - unfold len. rewrite Z.mul_comm, <- sum_const. apply sum_le. intros i Hi. apply window_count; auto.
      intros a b Hab. apply (is_banded_spec _ _ _ B); rewrite ?app_length, ?map_length; lia.
    - intros i Hi. unfold f. rewrite app_nth2_plus, app_nth1 by easy. rewrite <- T0 at 1. now rewrite map_nth, T.
  Qed.
End Ring.
