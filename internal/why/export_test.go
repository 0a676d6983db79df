package why

// SetBudget lets a small search run out of steps.
func (x *Explainer) SetBudget(steps int) { x.budget = steps }
