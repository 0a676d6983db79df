package serve

import "net/http"

// update makes one change of a request.
func (s *Server) update(w *response, r *http.Request, _ parameters) error {
	if err := allowMethods(w, r, http.MethodPost); err != nil {
		return err
	}
	if err := s.guard.checkWrite(w, r); err != nil {
		return err
	}
	return refuse(http.StatusNotImplemented, "SPARQL Update is not supported", "write with ontodb load")
}
