import {
	checkEmail,
	compileEmail,
	createHtmlBlock,
	personalize,
	renderToHtml,
} from 'broadsheet';

window.library = {
	checkEmail,
	compileEmail,
	createHtmlBlock,
	personalize,
	renderToHtml,
};
