// Becomes the worker of pdf.js, whose source the page sends: it is published compressed.

self.onmessage = ({ data }) => {
  self.onmessage = null;
  import(URL.createObjectURL(new Blob([data], { type: "text/javascript" }))).catch(reportError);
};
