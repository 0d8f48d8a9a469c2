import { readFileSync } from 'node:fs';
import { renderToHtml } from 'broadsheet';

process.stdout.write(
	await renderToHtml( readFileSync( 'email.html', 'utf8' ), {
		siteUrl: 'https://example.test',
	} )
);
