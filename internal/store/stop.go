package store

// Stopped implements [reason.Stopper]. Once the context has ended, whatever uses the snapshot fails with its error.
func (v *Snapshot) Stopped() bool {
	err := v.ctx.Err()
	if err != nil && v.err == nil {
		v.err = err
	}
	return err != nil
}
