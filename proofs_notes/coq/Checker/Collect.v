(** * Collecting like terms, by merge sort

    All that is proved is that the vector stays the same. That the result is sorted, with no term
    repeated, only makes the checkers fast and lets them say yes. *)

From GoodmanWenzl Require Import Spec Vectors.

Fixpoint compare_tuples (x y : list Z) : comparison :=
  match x, y with
  | [], [] => Eq
  | [], _ => Lt
  | _, [] => Gt
  | a :: x', b :: y' => match a ?= b with Eq => compare_tuples x' y' | other => other end
  end.

Lemma compare_tuples_eq x : forall y, compare_tuples x y = Eq -> x = y.
Proof.
  induction x as [|a x IH]; intros [|b y]; try easy. cbn [compare_tuples].
  destruct (Z.compare_spec a b); try easy. intros ->%IH. now subst.
Qed.

(** The sum of two sorted vectors. *)
Fixpoint merge (V : vector) : vector -> vector :=
  match V with
  | [] => fun W => W
  | (Term c e x as t) :: V' =>
      fix into (W : vector) : vector :=
        match W with
        | [] => V
        | (Term d n y as u) :: W' =>
            match (match compare_tuples x y with Eq => e ?= n | other => other end) with
            | Lt => t :: merge V' W
            | Gt => u :: into W'
            | Eq => match c + d with 0 => merge V' W' | both => Term both e x :: merge V' W' end
            end
        end
  end.

Lemma value_merge phi V : forall W, value phi (merge V W) = value phi V + value phi W.
Proof.
  induction V as [|[c e x] V IH]; [easy|].
  induction W as [|[d n y] W IW]; [cbn [merge value]; lia|].
  cbn [merge] in *. destruct (compare_tuples x y) eqn:E;
    [apply compare_tuples_eq in E as <-; destruct (Z.compare_spec e n) as [<-| |];
       [destruct (c + d) eqn:S; rewrite <- ?S| |]| |];
    cbn [value] in *; rewrite ?IH, ?IW; cbn [value]; nia.
Qed.

(** A stack whose entry at depth i, unless empty, is the sum of about 2^i terms. *)
Fixpoint push (V : vector) (stack : list vector) : list vector :=
  match stack with
  | [] => [V]
  | [] :: deeper => V :: deeper
  | W :: deeper => [] :: push (merge W V) deeper
  end.

Fixpoint collect_onto (stack : list vector) (V : vector) : vector :=
  match V with
  | [] => fold_left merge stack []
  | Term 0 _ _ :: rest => collect_onto stack rest
  | t :: rest => collect_onto (push [t] stack) rest
  end.

Definition collect : vector -> vector := collect_onto [].

Lemma value_push phi stack :
  forall V, value phi (concat (push V stack)) = value phi V + value phi (concat stack).
Proof.
  induction stack as [|[|t W] stack IH]; intros V; cbn [push concat];
    rewrite !value_app, ?IH, ?value_merge; cbn [value]; lia.
Qed.

Lemma value_collect phi V : value phi (collect V) = value phi V.
Proof.
  assert (F : forall stack W,
    value phi (fold_left merge stack W) = value phi W + value phi (concat stack)).
  { induction stack as [|U stack IH]; intros W; cbn [fold_left concat];
      rewrite ?IH, ?value_merge, ?value_app; cbn [value]; lia. }
  enough (H : forall stack,
    value phi (collect_onto stack V) = value phi (concat stack) + value phi V)
    by apply H.
  induction V as [|[[|c|c] e x] V IH]; intros stack; cbn [collect_onto];
    rewrite ?F, ?IH, ?value_push; cbn [value]; lia.
Qed.

#[export] Hint Rewrite value_merge value_collect : value.

Lemma collect_equal V : collect V == V.
Proof. apply value_equal. intros phi. apply value_collect. Qed.

(** Whether V equals W, for W already collected. *)
Definition agrees (V W : vector) : bool :=
  match merge (collect V) (times (-1) 0 W) with [] => true | _ => false end.

Lemma agrees_equal V W : agrees V W = true -> V == W.
Proof.
  unfold agrees. destruct (merge _ _) eqn:E; [intros _|easy]. apply value_equal. intros phi.
  apply (f_equal (value phi)) in E. rewrite value_merge, value_collect, value_times in E.
  change (fun n => phi (0 + n)) with phi in E. cbn [value] in E. lia.
Qed.

(** Whether two vectors are equal. *)
Definition equalb (V W : vector) : bool := agrees V (collect W).

Lemma equalb_equal V W : equalb V W = true -> V == W.
Proof. intros H%agrees_equal. now rewrite H, collect_equal. Qed.

(** Whether each listed tuple passes a test. *)
Definition all_terms (test : list Z -> bool) : vector -> bool :=
  forallb (fun '(_ ·v^ _ · x) => test x).

Lemma all_terms_supported test V : all_terms test V = true -> supported (fun x => test x = true) V.
Proof.
  unfold all_terms. rewrite forallb_forall. intros H. apply supported_in. intros c e x.
  apply (H (Term c e x)).
Qed.
