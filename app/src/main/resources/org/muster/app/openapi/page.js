SwaggerUIBundle({
  dom_id: '#page',
  url: '/api/openapi',
  validatorUrl: null,
  deepLinking: true,
  tryItOutEnabled: true,
  tagsSorter: 'alpha',
  operationsSorter: 'alpha',
  defaultModelsExpandDepth: 0,
  // Without a token the page acts as whoever is signed in, and so must prove that it is Muster's own.
  requestInterceptor(request) {
    const proof = /(?:^|; )XSRF-TOKEN=([^;]*)/.exec(document.cookie);
    if (proof && request.method !== 'GET' && !request.headers.Authorization) {
      request.headers['X-XSRF-TOKEN'] = proof[1];
    }
    return request;
  },
});
