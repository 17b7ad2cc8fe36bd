title: Twin
base-url: https://example.org/
sitemap: false
atom: {limit: 20}
