// Hands control back to the platform, after a choice of content or after registration.
document.getElementById("back")?.submit();
if (document.getElementById("registered")) {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
}
